import type { Injector, Undo } from '../../core';
import { applicationElement } from '../../core/helpers/context';
import { keepingFocus } from '../../core/helpers/dom';

const MODAL = 'dialog:modal';

/**
 * Shows a popover above the page and returns a way to remove it. Everything outside a modal `<dialog>` is inert, even in
 * the top layer, so the popover moves into the top one, ours or not, and out again when that closes.
 */
export function stayOnTop(popover: HTMLElement, injector: Injector): Undo {
  const place = (changes: MutationRecord[]): void => {
    const parent = topModal() ?? applicationElement(injector);
    // A dialog that was closed and opened again now lies above the popover.
    const wasReopened = changes.some(({ target, attributeName }) => attributeName && target === parent);
    if (popover.parentNode === parent && popover.matches(':popover-open') && !wasReopened) return;
    keepingFocus(() => {
      parent.append(popover);
      popover.showPopover();
    });
  };
  const observer = new MutationObserver(place);
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['open'] });
  place([]);
  return () => {
    observer.disconnect();
    popover.remove();
  };
}

/** The browser does not tell the order of modal dialogs, but the backdrop of the top one covers the others. */
function topModal(): Element | undefined {
  const modals = [...document.querySelectorAll(MODAL)];
  if (modals.length < 2) return modals[0];
  return document.elementFromPoint(0, 0)?.closest(MODAL) ?? modals.at(-1);
}
