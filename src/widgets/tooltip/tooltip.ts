import { type Bindings, Directive } from '../../core';
import { Bubble } from './bubble';
import { listenFor } from './triggers';

/** Describes its element on hover and focus. While closed, it has no watcher and no DOM. */
export class Tooltip extends Directive {
  static readonly selector = '[jn-tooltip]';
  static readonly bindings = { text: '&jnTooltip' } satisfies Bindings<Tooltip>;

  /** The text; nothing shows while it is empty. `jn-tooltip-template` names rich content, and `jn-tooltip-placement` a side. */
  text!: () => unknown;

  private bubble?: Bubble;

  $onInit(): void {
    this.onDestroy(listenFor(this.element, (trigger) => this.wake(trigger)));
  }

  private wake(trigger: 'hover' | 'focus'): void {
    if (!this.bubble || this.bubble.destroyed) this.bubble = new Bubble(this);
    this.bubble.enter(trigger);
  }
}
