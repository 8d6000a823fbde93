import angular from 'angular';
import { type Config, fill, Latest, Lifetime, type Options, type Text, uniqueId } from '../../core';
import { applicationElement, inheritSurroundings } from '../../core/helpers/context';
import { create, setAttributes, setText } from '../../core/helpers/dom';
import { whenReady } from '../../core/ready';
import { dismissTopLayer, pushLayer, returnFocus } from '../../interaction/overlay-stack';
import { lockScroll } from '../../interaction/scroll-lock';
import { unlessVetoed } from '../../core/helpers/veto';
import { ModalFocus } from './modal-focus';

export const dialogOptions: Options<{ close: Text; label: Text; closeOnBackdrop: boolean }> = {
  name: 'dialog',
  defaults: { close: 'Close', label: 'Dialog', closeOnBackdrop: true },
};

export interface ModalOptions {
  readonly config: Config;
  /** The element in the page that it belongs to. When a tab or the like hides that, the dialog is cancelled. */
  readonly origin?: Element;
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
  private readonly focus = new ModalFocus(this, this.element, this.body, this.closeButton);
  private readonly closing = new Latest(this);
  private readonly end: () => void;
  private label?: string;

  constructor(
    owner: Lifetime,
    private readonly options: ModalOptions,
  ) {
    super(owner.scope.$new(), owner.injector);
    const { element, body } = this;
    const panel = create(
      'div',
      { class: 'jn-dialog-panel' },
      create('div', { class: 'jn-dialog-header' }, this.title, this.closeButton),
      body,
    );
    element.append(panel);
    this.end = owner.onDestroy((scopeEnded) => scopeEnded || this.scope.$destroy());
    this.onDestroy(lockScroll());
    this.onDestroy(options.config.onChange(() => this.setLabel(this.label)));
    this.onDestroy(
      pushLayer({
        modal: element,
        element,
        origin: options.origin,
        // The panel fills the dialog, so only the backdrop is the element itself.
        contains: (target) => target !== element,
        dismiss: (reason) => {
          if (reason === 'hidden') this.digest.run(() => this.finish());
          else if (reason === 'escape' || options.config.get(dialogOptions).closeOnBackdrop) this.close();
        },
      }),
    );
    this.onDestroy(() => {
      returnFocus(() => element.close());
      element.remove();
      angular.element(element).removeData();
      this.focus.giveBack();
    });
    this.listen(this.closeButton, 'click', () => this.close());
    this.listen(element, 'keydown', (event) => this.focus.wrap(event), { digest: 'never' });
    this.listen(element, 'cancel', (event) => {
      // A file input's cancel bubbles.
      if (event.target !== element || !event.cancelable) return;
      event.preventDefault();
      dismissTopLayer();
    });
    // The browser closes it unasked for a form with method="dialog", and on a repeated Back gesture.
    this.listen(element, 'close', () => {
      if (element.open) return;
      const result = element.returnValue || undefined;
      element.returnValue = '';
      this.close(result);
      this.present();
    });
  }

  /** Puts it at the end of the application, with the context, options and direction of `origin`. */
  moveOutFrom(origin: Element | undefined, originScope = this.scope): void {
    const { element } = this;
    inheritSurroundings(element, origin, originScope);
    if (origin?.isConnected) element.dir = getComputedStyle(origin).direction;
    element.close();
    applicationElement(this.injector).append(element);
  }

  /** Call once the content is in. */
  show(): void {
    const { element } = this;
    this.present();
    let focused = document.activeElement;
    const presentAgain = (): void => {
      // Under a hidden ancestor it would block the page, unseen.
      if (element.open && !element.checkVisibility()) this.moveOutFrom(element);
      if (element.open && ![focused, document.body].includes(document.activeElement)) return;
      this.present();
      focused = document.activeElement;
    };
    // The content's ng-if and ng-repeat have run by the end of the digest, and its templateUrl later still.
    this.perDigest(presentAgain)();
    whenReady(this, presentAgain);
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
    // What follows from the result may enable the opener, or remove it.
    this.digest.after(() => this.focus.giveBack());
  }

  private present(): void {
    const { element } = this;
    if (this.destroyed || !element.isConnected) return;
    if (!element.open) element.showModal();
    this.focus.enter();
  }
}
