import { type Bindings, Directive, Latest, type Signal } from '../../core';
import { block, clickOnKeys } from '../../core/activation';
import { isDisabled } from '../../core/disabled';
import { setAttributes } from '../../core/dom';

/** Runs an action on click. Until its promise settles, the element shows a spinner and ignores activation. */
export class Busy extends Directive {
  static readonly selector = '[jn-busy]';
  static readonly bindings = { action: '&jnBusy', onError: '&?jnBusyError' } satisfies Bindings<Busy>;

  /** Called with `$event` and `$signal`. May give a promise. */
  action!: (locals: { $event: Event; $signal: Signal }) => unknown;
  /** Called with `$error` if it fails. Without this, the failure goes to `$exceptionHandler`. */
  onError?: (locals: { $error: unknown }) => void;

  private readonly latest = new Latest(this);

  $onInit(): void {
    const { element, latest } = this;
    clickOnKeys(this);
    this.listen(element, 'click', (event) => latest.pending && block(event), {
      capture: true,
      digest: 'never',
    });
    this.listen(element, 'click', (event) => isDisabled(this.attrs) || this.run(event));
  }

  private run($event: Event): void {
    this.latest.run(
      ($signal) => this.action({ $event, $signal }),
      () => this.render(),
      ($error) => {
        this.render();
        if (!this.onError) throw $error;
        this.onError({ $error });
      },
    );
    this.render();
  }

  /** Not `disabled`, which would drop the focus. */
  private render(): void {
    const busy = this.latest.pending || null;
    setAttributes(this.element, { 'aria-busy': busy, 'aria-disabled': busy, 'data-jn-busy-now': busy });
  }
}
