import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  type Placement,
  shift,
  size,
  type VirtualElement,
} from '@floating-ui/dom';

export type { Placement };
export type Anchor = Element | VirtualElement;

const MARGIN_PX = 8;

/** Shows an element in the top layer, beside an anchor that it follows. Returns a way to hide it. */
export function showPopup(element: HTMLElement, anchor: Anchor, placement: Placement, gap = 4): () => void {
  const { style } = element;
  const middleware = [
    offset(gap),
    flip({ padding: MARGIN_PX }),
    shift({ padding: MARGIN_PX, crossAxis: /^(left|right)/.test(placement) }),
    size({
      padding: MARGIN_PX,
      apply({ availableHeight, rects }) {
        style.setProperty('--jn-room', `${Math.max(availableHeight, 64)}px`);
        style.setProperty('--jn-anchor-width', `${rects.reference.width}px`);
      },
    }),
  ];
  const place = (): void =>
    void computePosition(anchor, element, { placement, middleware, strategy: 'fixed' }).then(({ x, y }) => {
      style.left = `${x}px`;
      style.top = `${y}px`;
    });
  element.popover = 'manual';
  Object.assign(style, { position: 'fixed', margin: 0, right: 'auto', bottom: 'auto' });
  if (element.isConnected) element.showPopover();
  const stop = autoUpdate(anchor, element, place);
  return () => {
    stop();
    if (element.matches(':popover-open')) element.hidePopover();
  };
}

/** An anchor at a point that scrolls with `within`. */
export function pointAnchor(within: Element, x: number, y: number): Anchor {
  const { left, top } = within.getBoundingClientRect();
  return {
    contextElement: within,
    getBoundingClientRect() {
      const now = within.getBoundingClientRect();
      return new DOMRect(x + now.left - left, y + now.top - top);
    },
  };
}
