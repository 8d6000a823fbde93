import {
  type Attributes,
  type Bindings,
  Directive,
  type Injector,
  takeContent,
  type Template,
  template,
} from '../../core';
import { setAttributes } from '../../core/helpers/dom';
import { assignedNames, writeThrough } from '../../core/helpers/write-through';
import { Modal } from './modal';

interface Prepared {
  readonly content: Template;
  /** The names that the content assigns to, which are written through to the caller's scope. */
  readonly assigned: string[];
}

/**
 * A modal dialog. Its content exists only while it is open.
 * @markup content Can close it with a result, by calling `$close`.
 */
export class Dialog extends Directive<Prepared> {
  static readonly selector = 'jn-dialog';
  static readonly bindings = {
    open: 'flag',
    label: '@?',
    size: '@?',
    beforeClose: '&?',
    onClose: '&?',
  } satisfies Bindings<Dialog>;

  static prepare(element: HTMLElement, _: Attributes, injector: Injector): Prepared {
    const assigned = assignedNames(element);
    return { assigned, content: template(injector, takeContent(element) ?? '') };
  }

  /** Two-way: whether it is open. */
  open?: boolean;
  /** The title. */
  label?: string;
  /** `small` or `large`. */
  size?: string;
  /** Called with `$result` before it closes, unless through `open`. `false`, or a promise of it, keeps it open. */
  beforeClose?: (locals: { $result: unknown }) => unknown;
  /** Called with `$result` when it has closed; that is `undefined` on cancel. */
  onClose?: (locals: { $result: unknown }) => void;

  private modal?: Modal;

  $postLink(): void {
    this.watch(() => this.syncWithOpen());
  }

  $onChanges(): void {
    if (!this.modal) return;
    this.modal.setLabel(this.label);
    setAttributes(this.modal.element, { 'data-size': this.size });
  }

  /** Closes with a result, unless vetoed. */
  close(result?: unknown): void {
    // The caller may have set `open` since the last digest, which would open the dialog after this call.
    const expression = this.parse('open');
    const isOpening = !this.modal && (this.open || (!!expression.assign && !!expression(this.callerScope)));
    if (isOpening && !this.destroyed) {
      this.digest.run(() => {
        this.assign('open', true);
        this.show();
        this.modal?.close(result);
      });
    } else {
      this.modal?.close(result);
    }
  }

  /**
   * Runs in every digest, because a listener would miss `open` being set again in the digest that closed the dialog.
   * Returns whether nothing had to change, so that a change causes another pass of the digest.
   */
  private syncWithOpen(): boolean {
    if (!!this.open === !!this.modal) return true;
    if (this.open) this.show();
    else this.modal?.finish();
    return false;
  }

  private show(): void {
    const { content, assigned } = this.prepared;
    const modal = new Modal(this, {
      config: this.config,
      origin: this.element,
      beforeClose: ($result) => this.beforeClose?.({ $result }),
      onClose: ($result) => {
        this.modal = undefined;
        if (this.open) this.assign('open', false);
        this.onClose?.({ $result });
      },
    });
    this.modal = modal;
    this.element.append(modal.element);
    this.$onChanges();
    modal.stamp(content(this.callerScope, this.host.transclude), {
      into: modal.body,
      locals: { $close: (result: unknown) => modal.close(result) },
      beforeLink: (scope) => writeThrough(scope, assigned),
    });
    modal.show();
  }
}
