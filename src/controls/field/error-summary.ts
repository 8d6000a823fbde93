import { type Bindings, Directive, fill, type Requires, uniqueId } from '../../core';
import { arrange, create, setAttributes, setText } from '../../core/helpers/dom';
import { focusTargetOf, type Form, invalidControlsOf, isRadio, isSubmitted, type Model } from '../models';
import { firstError, messageFor, messageOptions, type Presenter, presenters } from '../messages';
import { labelOf } from './messages';
import { revealFirst } from './reveal-control';

/** After a submit, lists the form's errors as links to their controls. */
export class ErrorSummary extends Directive {
  static readonly selector = 'jn-error-summary';
  static readonly require = { parentForm: '?^^form' } satisfies Requires<ErrorSummary>;
  static readonly bindings = { form: '<?', label: '@?' } satisfies Bindings<ErrorSummary>;

  /** The form's controller, when the summary is outside it. */
  form?: Form;
  /** The heading. */
  label?: string;

  readonly parentForm?: Form;

  private readonly heading = create('strong');
  private readonly list = create('ul');
  private readonly box = create('div', { class: 'jn-error-summary' }, this.heading, this.list);
  private readonly lines = new WeakMap<Model, HTMLElement>();

  $onInit(): void {
    if (!this.parentForm && !this.attrs.form)
      throw this.error('missing-controller', 'needs a form around it. Add one, or set "form".');
    setAttributes(this.element, { role: 'alert', 'aria-atomic': false });
    const heading = (): string => this.label ?? fill(this.options(messageOptions).summary ?? '', {});
    let entries = new Map<Model, string>();
    this.watchCollection(
      () => {
        entries = this.entries();
        return [heading(), ...[...entries].flat()];
      },
      () => this.render(heading(), entries),
    );
  }

  private entries(): Map<Model, string> {
    const form = this.form ?? this.parentForm;
    const entries = new Map<Model, string>();
    const listedGroups = new Set<unknown>();
    // Not `$invalid`, which a form lacks while any check is pending.
    const hasErrors = form && isSubmitted(form) && Object.keys(form.$error).length;
    for (const model of hasErrors ? invalidControlsOf(form) : []) {
      const presenter: Presenter = presenters.get(model) ?? { label: labelOf(model), config: this.config };
      // Radio buttons share one line.
      const group = presenters.get(model) ?? (isRadio(model) ? model.$name : model);
      if (listedGroups.has(group)) continue;
      listedGroups.add(group);
      const message = messageFor(model, firstError(model) ?? 'invalid', presenter);
      entries.set(model, presenter.label ? `${presenter.label}: ${message}` : message);
    }
    return entries;
  }

  /** Lines that stay are left alone, so they keep the focus and are not announced again. */
  private render(heading: string, entries: Map<Model, string>): void {
    const lines = [...entries].map(([model, text]) => {
      const line = this.lines.get(model) ?? create('li', {}, this.linkTo(model));
      this.lines.set(model, line);
      setText(line.children[0], text);
      return line;
    });
    setText(this.heading, heading);
    arrange(this.list, lines);
    arrange(this.element, lines.length ? [this.box] : []);
  }

  private linkTo(model: Model): HTMLAnchorElement {
    const target = focusTargetOf(model);
    target.id ||= uniqueId('control');
    const link = create('a', { href: `#${target.id}` });
    link.onclick = (event) => {
      // A router would take the fragment for a route.
      event.preventDefault();
      event.stopPropagation();
      revealFirst(this, [model]);
    };
    return link;
  }
}
