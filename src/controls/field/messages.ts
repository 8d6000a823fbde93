import { type Bindings, Directive, type Requires } from '../../core';
import { focusTargetOf, insertBeside, type Model, touchOnLeaving } from '../models';
import { type Messages, ownPresenters, presenters } from '../messages';
import { Feedback } from './feedback';

/** Shows a bare control's messages beside it, as `<jn-field>` does. */
export class ControlMessages extends Directive {
  static readonly selector = '[jn-messages]';
  static readonly require = { model: 'ngModel' } satisfies Requires<ControlMessages>;
  static readonly bindings = { messages: '<?jnMessages' } satisfies Bindings<ControlMessages>;

  /** Messages for this control, by error key. */
  messages?: Messages;

  readonly model!: Model;

  get label(): string | undefined {
    return labelOf(this.model);
  }

  $onInit(): void {
    const feedback = new Feedback(this);
    const models = [this.model];
    presenters.set(this.model, this);
    ownPresenters.set(this.model, this);
    touchOnLeaving(this.model);
    // ngAria manages `aria-invalid` unless the element has it before linking.
    this.element.setAttribute('aria-invalid', 'false');
    // In the digest, when the control is in its place even if it is all that an ng-if shows.
    this.scope.$evalAsync(() => {
      // A `jn-field` around the control shows the messages instead.
      if (this.destroyed || presenters.get(this.model) !== this) return;
      feedback.attachTo(focusTargetOf(this.model));
      insertBeside(this.element, feedback.element);
    });
    this.onDestroy(() => feedback.element.remove());
    this.watch(() => feedback.update(models));
  }
}

/** What a control outside any field is called. */
export function labelOf(model: Model): string | undefined {
  const control = focusTargetOf(model);
  const legend = control.matches('[type=radio]')
    ? control.closest('fieldset')?.querySelector('legend')
    : undefined;
  const label = (legend ?? (control as HTMLInputElement).labels?.[0])?.cloneNode(true) as Element | undefined;
  label?.querySelectorAll('select, textarea').forEach((control) => control.remove());
  return label?.textContent.trim() || control.ariaLabel || model.$name;
}
