import { type Bindings, Directive } from '../../core';
import type { Placement } from '../../interaction/popup';
import { Bubble, TOOLTIPS } from './bubble';
import { isFocusReturningAfterClick } from '../../interaction/overlay-stack';

/**
 * Describes its element on hover and focus. While closed, it has no watcher and no DOM.
 * @markup tooltip Rich content, with `$value`.
 */
export class Tooltip extends Directive {
  static readonly selector = '[jn-tooltip]';
  static readonly bindings = {
    text: '&jnTooltip',
    template: '@?jnTooltipTemplate',
    placement: '@?jnTooltipPlacement',
  } satisfies Bindings<Tooltip>;

  /** The text; nothing shows while it is empty. A template gets it as `$value`, and `false` hides that too. */
  readonly text = this.parse('jnTooltip');

  private bubble?: Bubble;

  /** The name of a `jn-template` to show in place of the text. */
  get template(): string | undefined {
    return this.attrs.jnTooltipTemplate as string | undefined;
  }

  /** `top`, `right`, `bottom` or `left`, optionally with `-start` or `-end`. */
  get placement(): Placement | undefined {
    return this.attrs.jnTooltipPlacement as Placement | undefined;
  }

  /** Called when the pointer or the focus enters the element. */
  handleEvent({ type, target, relatedTarget }: FocusEvent): void {
    // Moving between an element's own parts must not bring back a tooltip that was dismissed.
    if (!this.covers(target) || this.covers(relatedTarget)) return;
    if (type === 'focusin' && isReturnAfterClick(target as Element, relatedTarget)) return;
    if (!this.bubble || this.bubble.destroyed) this.bubble = new Bubble(this);
    this.bubble.enter(type === 'focusin' ? 'focus' : 'hover');
  }

  /** Whether a node is part of this element, and not of a dialog or another described element inside it. */
  covers(target: EventTarget | null): boolean {
    if (!(target instanceof Element) || !this.element.contains(target)) return false;
    const nearest = target.closest(`${TOOLTIPS}, dialog`);
    return nearest === this.element || !this.element.contains(nearest);
  }
}

/** Whether the focus is only coming back from a dialog or menu that was closed by mouse, also one of another library. */
function isReturnAfterClick(target: Element, from: EventTarget | null): boolean {
  const dialog = from instanceof Element && from.closest('dialog, [role=dialog]');
  return (
    isFocusReturningAfterClick() ||
    (!!dialog && !dialog.contains(target) && !target.matches(':focus-visible'))
  );
}
