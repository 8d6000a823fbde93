import { isRightToLeft } from './keys';
import { onMove } from './on-move';
import { zoomOf } from './pixels';
import { alignedStart, goesBefore, keptInView, type Placement, roomBeside, type Span } from './placement';

export type { Placement };
export type Anchor = Pick<Element, 'getBoundingClientRect'>;

const MARGIN_PX = 8;
/** Rather than shrink below this, a popup that grows moves to the other side. */
const MIN_ROOM_PX = 160;

/** Shows an element in the top layer, beside an anchor that it follows. Returns a way to hide it. */
export function showPopup(element: HTMLElement, anchor: Anchor, placement: Placement, gap = 4): () => void {
  element.popover = 'manual';
  Object.assign(element.style, { position: 'fixed', margin: 0, right: 'auto', bottom: 'auto' });
  element.style.removeProperty('--jn-room');
  element.removeAttribute('data-anchor-hidden');
  if (element.isConnected) element.showPopover();

  const listening = new AbortController();
  const { signal } = listening;
  let frame = 0;
  let stopFollowing: (() => void) | undefined;
  const update = (): void => {
    if (signal.aborted) return;
    place(element, anchor.getBoundingClientRect(), placement, gap);
    stopFollowing?.();
    if (anchor instanceof Element) stopFollowing = onMove(anchor, updateSoon);
  };
  // In a frame of its own: a resize from within a ResizeObserver is reported as an error.
  const updateSoon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(update);
  };
  // The caller fills the popup after this call, so measure it a microtask later.
  queueMicrotask(update);

  for (const type of ['scroll', 'resize']) {
    for (const target of [window, visualViewport])
      target?.addEventListener(type, updateSoon, { signal, capture: true });
  }
  const sizes = new ResizeObserver(updateSoon);
  const visibility = new IntersectionObserver((entries) =>
    element.toggleAttribute('data-anchor-hidden', !entries[entries.length - 1].isIntersecting),
  );
  sizes.observe(element);
  if (anchor instanceof Element) for (const observer of [sizes, visibility]) observer.observe(anchor);

  return () => {
    listening.abort();
    stopFollowing?.();
    sizes.disconnect();
    visibility.disconnect();
    cancelAnimationFrame(frame);
    if (element.matches(':popover-open')) element.hidePopover();
  };
}

/** In the top layer nothing clips the popup and no transform moves it, so only the viewport and `zoom` count. */
function place(element: HTMLElement, anchor: DOMRect, placement: Placement, gap: number): void {
  const zoom = zoomOf(element);
  const setPixels = (name: string, pixels: number): void =>
    element.style.setProperty(name, `${pixels / zoom}px`);
  const width = (): number => element.offsetWidth * zoom;
  const height = (): number => element.offsetHeight * zoom;
  const view = visualViewport!;
  const viewX: Span = [view.offsetLeft + MARGIN_PX, view.offsetLeft + view.width - MARGIN_PX];
  const viewY: Span = [view.offsetTop + MARGIN_PX, view.offsetTop + view.height - MARGIN_PX];
  const [side, edge] = placement.split('-');

  setPixels('--jn-anchor-width', anchor.width);
  // Measure it at the left edge: near the right one, its text would wrap more than it has to.
  setPixels('left', 0);
  if (side === 'left' || side === 'right') {
    const anchorX: Span = [anchor.left - gap, anchor.right + gap];
    setPixels('--jn-room', viewY[1] - viewY[0]);
    const isBefore = goesBefore(anchorX, viewX, width(), side === 'left');
    const top = alignedStart([anchor.top, anchor.bottom], viewY, height(), edge);
    setPixels('top', keptInView(top, height(), viewY));
    setPixels('left', keptInView(isBefore ? anchorX[0] - width() : anchorX[1], width(), viewX));
  } else {
    const anchorY: Span = [anchor.top - gap, anchor.bottom + gap];
    const isAbove = goesBefore(anchorY, viewY, height(), side === 'top');
    setPixels(
      '--jn-room',
      Math.max(roomBeside(anchorY, viewY, isAbove), Math.min(MIN_ROOM_PX, innerHeight / 3)),
    );
    const isMirrored = edge && isRightToLeft(element);
    const leftEdge = isMirrored ? { start: 'end', end: 'start' }[edge] : edge;
    const left = alignedStart([anchor.left, anchor.right], viewX, width(), leftEdge);
    setPixels('top', isAbove ? anchorY[0] - height() : anchorY[1]);
    setPixels('left', keptInView(left, width(), viewX));
  }
}

/** An anchor at a point that scrolls with `within`. */
export function pointAnchor(within: Element, x: number, y: number): Anchor {
  const { left, top } = within.getBoundingClientRect();
  return {
    getBoundingClientRect() {
      const now = within.getBoundingClientRect();
      return new DOMRect(x + now.left - left, y + now.top - top);
    },
  };
}
