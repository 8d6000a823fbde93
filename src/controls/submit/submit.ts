import { type ButtonAction, checkedForms, isSubmitButton, setBusy } from '../../behaviors/busy/state';
import { type Bindings, Directive, Latest, type Requires, type Signal, type Undo } from '../../core';
import { setAttributes } from '../../core/helpers/dom';
import { isObject } from '../../core/errors';
import { isProgrammingError } from '../../core/helpers/replies';
import { toText } from '../../core/text';
import { controlsOf, type Form, invalidControlsOf, type Model } from '../models';
import { revealFirst } from '../field/reveal-control';
import { describeError, detailOf, forgetError } from '../messages';
import { modelAttrs, modelScope } from '../../internals/ng-model';

interface SubmitLocals {
  $event: Event;
  $signal: Signal;
  $setErrors: (errors: unknown) => boolean;
}

type ServerError = readonly [name: string, message: unknown];

/** One submit: what set it off, and which actions run if the form is valid. */
interface Attempt {
  readonly button?: Element;
  readonly buttonAction?: ButtonAction;
  /** There is none if a handler of the click kept the form from being submitted. */
  readonly event?: Event;
}

function listErrors(errors: unknown): ServerError[] {
  return Array.isArray(errors)
    ? errors.filter(isObject).map(({ field, message }) => [toText(field), message] as const)
    : Object.entries(isObject(errors) ? errors : {});
}

/** Servers write a position as `lines[0]` or as `lines.0`. */
function dotted(path: string): string {
  return `.${path.replace(/\[(\d+)]/g, '.$1')}`;
}

/** Where a control's value lives. All generated fields have one `ng-model`, but each knows its path. */
function pathOf(model: Model): string {
  const { $field } = modelScope(model) as { $field?: { path?: string[] } };
  const expression = modelAttrs(model).ngModel as string;
  return (expression === '$field.value' && $field?.path?.join('.')) || expression;
}

/** On submit, waits for pending checks, then calls once or reveals and focuses the first invalid control. */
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
  private button?: Element;
  /** The click on a button with `jn-busy`, until the browser submits the form for it. */
  private clicked?: Attempt;

  $onInit(): void {
    if (!this.element.matches('form'))
      throw this.error(
        'missing-controller',
        'needs a <form>, since nothing else is submitted. Move it to one.',
      );
    // The browser's own bubbles would come first, and block the event.
    this.element.toggleAttribute('novalidate', true);
    this.listen(this.element, 'submit', (event) => event.target === this.element && this.onSubmit(event));
    checkedForms.set(this.element, (button, buttonAction) => this.onBusyClick({ button, buttonAction }));
    this.onDestroy(() => {
      checkedForms.delete(this.element);
      if (this.button) setBusy(this.button, this, false);
    });
    // What was submitted is no longer what the form holds, and the new text may be half typed.
    this.listen(this.element, 'input', () => this.stopWaiting && this.endWait(), { digest: 'never' });
  }

  /** Shows messages on the controls that they name, each until it is edited. Returns whether all found one. */
  setErrors(errors: unknown): boolean {
    const entries = listErrors(errors);
    const unplaced = this.place(entries);
    revealFirst(this, invalidControlsOf(this.form));
    // The caller may have just set the data that brings in the other controls.
    if (unplaced.length)
      this.perDigest(() => {
        if (this.place(unplaced).length < unplaced.length) revealFirst(this, invalidControlsOf(this.form));
      })();
    return entries.length > 0 && !unplaced.length;
  }

  /** Returns the errors that name no control. */
  private place(errors: ServerError[]): ServerError[] {
    const controls = controlsOf(this.form);
    return errors.filter(([name, message]) => {
      const model =
        controls.find(({ $name }) => $name === name) ??
        controls.find((control) => dotted(pathOf(control)).endsWith(dotted(name)));
      if (model) this.showError(model, [message].flat().map(toText).join(' '));
      return !model;
    });
  }

  private onBusyClick(attempt: Attempt): void {
    this.clicked = attempt;
    this.timeout(() => {
      if (this.clicked !== attempt) return;
      this.clicked = undefined;
      this.submit(attempt);
    });
  }

  private onSubmit(event: SubmitEvent): void {
    const { clicked } = this;
    event.preventDefault();
    this.clicked = undefined;
    const button = event.submitter ?? [...(this.element as HTMLFormElement).elements].find(isSubmitButton);
    this.submit({ button, ...clicked, event });
  }

  private submit(attempt: Attempt): void {
    const { form } = this;
    if (this.stopWaiting || this.latest.pending) return;
    this.button = attempt.button;
    for (const clear of this.serverErrors.splice(0)) clear();
    form.$commitViewValue();
    form.$setSubmitted();
    for (const model of controlsOf(form))
      if (model.$error.checkFailed) detailOf(model, 'checkFailed')?.retry?.();
    // After the digest, since a check may itself wait for a watcher.
    const decide = this.perDigest(() => {
      if (form.$pending || !this.stopWaiting) return;
      this.endWait();
      if (form.$invalid) revealFirst(this, invalidControlsOf(form));
      else this.runActions(attempt);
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

  /** A button that names the same call as its form must not save twice. */
  private runActions({ buttonAction, event }: Attempt): void {
    const compact = (source = ''): string => source.replace(/\s/g, '');
    const isSameCall = !!event && compact(buttonAction?.source) === compact(this.attrs.jnSubmit as string);
    if (!isSameCall) buttonAction?.run();
    if (event) this.call(event, [this.onError, isSameCall ? buttonAction?.onError : undefined]);
  }

  private call($event: Event, handlers: Submit['onError'][]): void {
    const $setErrors = (errors: unknown): boolean =>
      !this.destroyed && !!this.digest.run(() => this.setErrors(errors));
    const handOn = ($error: unknown): void => {
      if (!handlers.some(Boolean)) throw $error;
      for (const handler of handlers) handler?.({ $error });
    };
    this.latest.run(
      ($signal) => this.action({ $event, $signal, $setErrors }),
      () => this.render(),
      ($error) => {
        this.render();
        const body = isObject($error) && isObject($error.data) ? $error.data : $error;
        // After the digest, since the action may have set data on its way out.
        if (isObject(body) && body.errors && !isProgrammingError($error))
          this.perDigest(() => this.setErrors(body.errors) || handOn($error))();
        else handOn($error);
      },
    );
  }

  private showError(model: Model, text: string): void {
    // A value that was set along with the error reaches the control only in the digest, and is no edit.
    let shown: { readonly value: unknown } | undefined;
    this.digest.after(() => (shown = { value: model.$viewValue }));
    describeError(model, 'server', { text: text || undefined });
    model.$setValidity('server', false);
    model.$setTouched();
    const clear = (): void => {
      stop();
      forgetError(model, 'server');
    };
    const stop = this.watch(
      () => (!shown || Object.is(model.$viewValue, shown.value)) && model.$touched,
      (same) => same || clear(),
    );
    this.serverErrors.push(clear);
  }

  private render(): void {
    const isBusy = !!this.stopWaiting || this.latest.pending;
    setAttributes(this.element, { 'aria-busy': isBusy || null });
    if (this.button) setBusy(this.button, this, isBusy);
  }
}
