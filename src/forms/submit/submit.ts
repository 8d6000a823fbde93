import { type Bindings, Directive, Latest, type Requires, type Signal, type Undo } from '../../core';
import { setAttributes } from '../../core/dom';
import { isObject } from '../../core/errors';
import { toText } from '../../core/text';
import { controlsOf, focusControl, type Form, invalidControlsOf, type Model } from '../controls';
import { describeError, detailOf, forgetError } from '../messages';

interface SubmitLocals {
  $event: Event;
  $signal: Signal;
  $setErrors: (errors: unknown) => boolean;
}

/** Servers write a position as `lines[0]` or as `lines.0`. */
function dotted(path: string): string {
  return `.${path.replace(/\[(\d+)]/g, '.$1')}`;
}

/** Where a control's value lives. All generated fields have one `ng-model`, but each knows its path. */
function pathOf({ $$attr, $$scope }: Model): string {
  const { $field } = $$scope as { $field?: { path?: string[] } };
  return ($$attr.ngModel === '$field.value' && $field?.path?.join('.')) || ($$attr.ngModel as string);
}

/** On submit, waits for pending checks, then calls once or focuses the first invalid control. */
export class Submit extends Directive {
  static readonly selector = '[jn-submit]';
  static readonly require = { form: 'form' } satisfies Requires<Submit>;
  static readonly bindings = { action: '&jnSubmit', onError: '&?jnSubmitError' } satisfies Bindings<Submit>;

  /** May give a promise. If that rejects with `{errors: {name: 'message'}}`, or a response holding that, those show. */
  action!: (locals: SubmitLocals) => unknown;
  /** Called with `$error` for a failure that no field shows. Without this, it goes to `$exceptionHandler`. */
  onError?: (locals: { $error: unknown }) => void;

  readonly form!: Form;

  private readonly latest = new Latest(this);
  private readonly serverErrors: Undo[] = [];
  private stopWaiting?: Undo;

  $onInit(): void {
    if (!this.element.matches('form'))
      throw this.error(
        'missing-controller',
        'needs a <form>, since nothing else is submitted. Move it to one.',
      );
    // The browser's own bubbles would come first, and block the event.
    this.element.toggleAttribute('novalidate', true);
    this.listen(this.element, 'submit', (event) => event.target === this.element && this.submit(event));
    // What was submitted is no longer what the form holds, and the new text may be half typed.
    this.listen(this.element, 'input', () => this.stopWaiting && this.endWait(), { digest: 'never' });
  }

  /** Shows messages on the controls that they name, each until it is edited. Returns whether all found one. */
  setErrors(errors: unknown): boolean {
    const controls = controlsOf(this.form);
    const entries = Array.isArray(errors)
      ? errors.filter(isObject).map(({ field, message }) => [toText(field), message] as const)
      : Object.entries(isObject(errors) ? errors : {});
    const placed = entries.filter(([name, message]) => {
      const model =
        controls.find(({ $name }) => $name === name) ??
        controls.find((control) => dotted(pathOf(control)).endsWith(dotted(name)));
      if (model) this.showError(model, [message].flat().map(toText).join(' '));
      return model;
    });
    this.focusFirstInvalid();
    return entries.length > 0 && placed.length === entries.length;
  }

  private submit(event: Event): void {
    const { form } = this;
    event.preventDefault();
    if (this.stopWaiting || this.latest.pending) return;
    for (const clear of this.serverErrors.splice(0)) clear();
    form.$commitViewValue();
    form.$setSubmitted();
    for (const model of controlsOf(form))
      if (model.$error.checkFailed) detailOf(model, 'checkFailed')?.retry?.();
    // After the digest, since a check may itself wait for a watcher.
    const decide = this.perDigest(() => {
      if (form.$pending || !this.stopWaiting) return;
      this.endWait();
      if (form.$invalid) this.focusFirstInvalid();
      else this.call(event);
      this.render();
    });
    this.stopWaiting = this.watch(() => !!form.$pending, decide);
    this.render();
  }

  private endWait(): void {
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    this.render();
  }

  private call($event: Event): void {
    const $setErrors = (errors: unknown): boolean =>
      !this.destroyed && !!this.digest.run(() => this.setErrors(errors));
    this.latest.run(
      ($signal) => this.action({ $event, $signal, $setErrors }),
      () => this.render(),
      ($error) => {
        this.render();
        const body = isObject($error) && isObject($error.data) ? $error.data : $error;
        if (isObject(body) && body.errors && this.setErrors(body.errors)) return;
        if (!this.onError) throw $error;
        this.onError({ $error });
      },
    );
  }

  private showError(model: Model, text: string): void {
    const shown: unknown = model.$viewValue;
    describeError(model, 'server', { text: text || undefined });
    model.$setValidity('server', false);
    model.$setTouched();
    const clear = (): void => {
      stop();
      forgetError(model, 'server');
    };
    const stop = this.watch(
      () => Object.is(model.$viewValue, shown) && model.$touched,
      (same) => same || clear(),
    );
    this.serverErrors.push(clear);
  }

  private focusFirstInvalid(): void {
    const invalid = invalidControlsOf(this.form);
    const first =
      invalid.find(
        ({ $$element: { 0: element } }) => element.checkVisibility() && !element.matches(':disabled'),
      ) ?? invalid.at(0);
    if (first) focusControl(first);
  }

  private render(): void {
    setAttributes(this.element, { 'aria-busy': !!this.stopWaiting || this.latest.pending || null });
  }
}
