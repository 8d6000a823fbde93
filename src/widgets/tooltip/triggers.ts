import type { Undo } from '../../core';

export type Trigger = 'hover' | 'focus';

const listeners = new Map<Element, (trigger: Trigger) => void>();

/** Tells when an element is hovered or focused. All share two listeners, so thousands of them cost little. */
export function listenFor(element: Element, listener: (trigger: Trigger) => void): Undo {
  if (!listeners.size) {
    document.addEventListener('pointerover', notify, true);
    document.addEventListener('focusin', notify, true);
  }
  listeners.set(element, listener);
  return () => {
    listeners.delete(element);
    if (listeners.size) return;
    document.removeEventListener('pointerover', notify, true);
    document.removeEventListener('focusin', notify, true);
  };
}

function notify({ type, target, relatedTarget }: PointerEvent | FocusEvent): void {
  let element = target instanceof Element ? target : null;
  while (element && !listeners.has(element)) element = element.parentElement;
  // Moving between an element's own parts must not bring back a tooltip that was dismissed.
  if (!element || element.contains(relatedTarget as Node | null)) return;
  listeners.get(element)?.(type === 'focusin' ? 'focus' : 'hover');
}
