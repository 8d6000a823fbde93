import {
  autoUpdate,
  computePosition,
  flip,
  hide,
  offset,
  type Placement,
  shift,
  size,
  type VirtualElement,
} from '@floating-ui/dom';

export type { Placement };
export type Anchor = Element | VirtualElement;

const MARGIN_PX = 8;
/** Rather than shrink below this, a popup that grows moves to the other side. */
const MIN_ROOM_PX = 160;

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
        const room = Math.max(availableHeight, Math.min(MIN_ROOM_PX, innerHeight / 3));
        style.setProperty('--jn-room', `${room}px`);
        style.setProperty('--jn-anchor-width', `${rects.reference.width}px`);
      },
    }),
    hide(),
  ];
  const place = (): void =>
    void computePosition(anchor, element, { placement, middleware, strategy: 'fixed' }).then(
      ({ x, y, middlewareData }) => {
        element.toggleAttribute('data-anchor-hidden', !!middlewareData.hide?.referenceHidden);
        style.left = `${x}px`;
        style.top = `${y}px`;
      },
    );
  element.popover = 'manual';
  Object.assign(style, { position: 'fixed', margin: 0, right: 'auto', bottom: 'auto' });
  style.removeProperty('--jn-room');
  if (element.isConnected) element.showPopover();
  place();
  let frame = 0;
  // In a frame of its own: a resize from within a ResizeObserver is reported as an error.
  const placeSoon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(place);
  };
  // Floating UI's own observer leaves a frame pending when it stops.
  const stop = autoUpdate(anchor, element, placeSoon, { elementResize: false });
  const sizes = new ResizeObserver(placeSoon);
  sizes.observe(element);
  if (anchor instanceof Element) sizes.observe(anchor);
  return () => {
    stop();
    sizes.disconnect();
    cancelAnimationFrame(frame);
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
