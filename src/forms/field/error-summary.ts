import { type Bindings, Directive, fill, type Requires, uniqueId } from '../../core';
import { create, setAttributes } from '../../core/dom';
import { faceOf, focusControl, type Form, invalidControlsOf, isSubmitted, type Model } from '../controls';
import { firstError, messageFor, messageOptions, type Presenter, presenters } from '../messages';
import { labelOf } from './messages';

/** After a submit, lists the form's errors as links to their controls. */
export class ErrorSummary extends Directive {
  static readonly selector = 'jn-error-summary';
  static readonly require = { around: '?^^form' } satisfies Requires<ErrorSummary>;
  static readonly bindings = { form: '<?', label: '@?' } satisfies Bindings<ErrorSummary>;

  /** The form's controller, when the summary is outside it. */
  form?: Form;
  /** The heading. */
  label?: string;

  readonly around?: Form;

  $onInit(): void {
    if (!this.around && !this.attrs.form)
      throw this.error('missing-controller', 'needs a form around it. Add one, or set "form".');
    setAttributes(this.element, { role: 'alert' });
    const heading = (): string => this.label ?? fill(this.options(messageOptions).summary ?? '', {});
    let entries = new Map<Model, string>();
    this.watchCollection(
      () => [heading(), ...[...(entries = this.entries())].flat()],
      () => this.render(heading(), entries),
    );
  }

  private entries(): Map<Model, string> {
    const form = this.form ?? this.around;
    const entries = new Map<Model, string>();
    const told = new Set<unknown>();
    for (const model of form?.$invalid && isSubmitted(form) ? invalidControlsOf(form) : []) {
      const presenter: Presenter = presenters.get(model) ?? { label: labelOf(model), config: this.config };
      // Radio buttons share one line.
      const group =
        presenters.get(model) ?? (model.$$element[0].matches('[type=radio]') ? model.$name : model);
      if (told.has(group)) continue;
      told.add(group);
      const message = messageFor(model, firstError(model) ?? 'invalid', presenter);
      entries.set(model, presenter.label ? `${presenter.label}: ${message}` : message);
    }
    return entries;
  }

  private render(heading: string, entries: Map<Model, string>): void {
    const items = [...entries].map(([model, text]) => create('li', {}, this.linkTo(model, text)));
    const box = create(
      'div',
      { class: 'jn-error-summary' },
      create('strong', {}, heading),
      create('ul', {}, ...items),
    );
    this.element.replaceChildren(...(items.length ? [box] : []));
  }

  private linkTo(model: Model, text: string): HTMLAnchorElement {
    const link = create('a', { href: `#${(faceOf(model).id ||= uniqueId('control'))}` }, text);
    link.onclick = (event) => {
      // A router would take the fragment for a route.
      event.preventDefault();
      event.stopPropagation();
      focusControl(model);
    };
    return link;
  }
}
