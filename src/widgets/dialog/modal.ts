import angular from 'angular';
import { type Config, fill, Latest, Lifetime, type Options, type Text, uniqueId } from '../../core';
import { create, setAttributes, setText } from '../../core/dom';
import { whenReady } from '../../core/ready';
import { tabStops } from '../../interaction/focusable';
import { dismissTopLayer, pushLayer } from '../../interaction/overlay-stack';
import { lockScroll } from '../../interaction/scroll-lock';
import { unlessVetoed } from '../veto';

export const dialogOptions: Options<{ close: Text; label: Text; closeOnBackdrop: boolean }> = {
  name: 'dialog',
  defaults: { close: 'Close', label: 'Dialog', closeOnBackdrop: true },
};

export interface ModalOptions {
  readonly container: Element;
  readonly config: Config;
  /** Asked before closing. `false`, or a promise of it, keeps the dialog open. */
  readonly beforeClose?: (result: unknown) => unknown;
  /** Called when it has closed, unless that is because its owner ended. */
  readonly onClose: (result: unknown) => void;
}

/** One open modal dialog. What is stamped through it ends when it closes. */
export class Modal extends Lifetime {
  readonly body = create('div', { class: 'jn-dialog-body' });
  readonly element = create('dialog', { class: 'jn-dialog' });

  private readonly title = create('h2', { class: 'jn-dialog-title', id: uniqueId('title') });
  private readonly closeButton = create(
    'button',
    { type: 'button', class: 'jn-button', 'data-quiet': true },
    '×',
  );
  private readonly closing = new Latest(this);
  private readonly end: () => void;
  private label?: string;

  constructor(
    owner: Lifetime,
    private readonly options: ModalOptions,
  ) {
    super(owner.scope.$new(), owner.injector);
    const { element, body } = this;
    const opener = document.activeElement;
    const panel = create(
      'div',
      { class: 'jn-dialog-panel' },
      create('div', { class: 'jn-dialog-header' }, this.title, this.closeButton),
      body,
    );
    element.append(panel);
    options.container.append(element);
    this.end = owner.onDestroy((scopeEnded) => scopeEnded || this.scope.$destroy());
    this.onDestroy(lockScroll());
    this.onDestroy(options.config.onChange(() => this.setLabel(this.label)));
    this.onDestroy(
      pushLayer({
        modal: true,
        contains: (target) => target !== element && element.contains(target),
        dismiss: (reason) => {
          if (reason === 'escape' || options.config.get(dialogOptions).closeOnBackdrop) this.close();
        },
      }),
    );
    this.onDestroy(() => this.remove(opener));
    this.listen(this.closeButton, 'click', () => this.close());
    this.listen(element, 'keydown', (event) => this.wrapFocus(event), { digest: 'never' });
    this.listen(element, 'cancel', (event) => {
      // A file input's cancel bubbles.
      if (event.target !== element) return;
      event.preventDefault();
      dismissTopLayer();
    });
    this.listen(element, 'close', () => this.finish(element.returnValue || undefined));
  }

  /** Call once the content is in. */
  show(): void {
    const show = (): void => {
      if (!this.element.open && this.element.isConnected) this.element.showModal();
      this.focusContent();
    };
    show();
    // The content's ng-if and ng-repeat have run by the end of the digest, and its templateUrl later still.
    const first = document.activeElement;
    const refocus = (): void => {
      if (document.activeElement === first || document.activeElement === document.body) show();
    };
    this.perDigest(refocus)();
    whenReady(this, refocus);
  }

  setLabel(label: string | undefined): void {
    const texts = this.options.config.get(dialogOptions);
    this.label = label;
    setText(this.title, label || fill(texts.label, {}));
    this.title.classList.toggle('jn-offscreen', !label);
    setAttributes(this.element, { 'aria-labelledby': this.title.id });
    setAttributes(this.closeButton, { 'aria-label': fill(texts.close, {}) });
  }

  /** Closes with a result, unless vetoed. Without one, it is a cancel. */
  close(result?: unknown): void {
    this.digest.run(() =>
      unlessVetoed(
        this.closing,
        () => this.options.beforeClose?.(result),
        () => this.finish(result),
      ),
    );
  }

  /** Closes without asking. */
  finish(result?: unknown): void {
    if (this.destroyed) return;
    this.end();
    this.options.onClose(result);
  }

  private focusContent(): void {
    const stops = tabStops(this.body);
    const target = this.body.querySelector<HTMLElement>('[autofocus]') ?? stops.at(0) ?? this.closeButton;
    // Long text with no control in it must still scroll by keyboard.
    setAttributes(this.body, {
      tabindex: !stops.length && this.body.scrollHeight > this.body.clientHeight ? 0 : null,
    });
    target.focus();
  }

  /** The browser would let Tab go on to its own toolbar. */
  private wrapFocus(event: KeyboardEvent): void {
    if (
      event.key !== 'Tab' ||
      event.defaultPrevented ||
      (event.target as Element).closest('dialog') !== this.element
    )
      return;
    const stops = tabStops(this.element);
    const [edge, other] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]];
    // Date and time inputs hold several stops of their own.
    if (event.target !== edge || edge.matches('[type^=date], [type=time], [type=month], [type=week]')) return;
    event.preventDefault();
    other?.focus();
  }

  private remove(opener: Element | null): void {
    const { element } = this;
    const hadFocus = element.contains(document.activeElement) || document.activeElement === document.body;
    element.close();
    element.remove();
    angular.element(element).removeData();
    if (hadFocus && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  }
}
