/** A press that moves less than this is a click. */
const THRESHOLD_PX = 4;

export interface DragHandlers {
  start?(): void;
  move(event: PointerEvent, dx: number, dy: number): void;
  /** Called when the page or a box in it scrolls during the press. */
  scroll?(): void;
  /** Called only if the drag started. Escape, or the browser taking the gesture over, cancels it. */
  end(cancelled: boolean): void;
}

/** Follows one press until it is released. Returns a function that stops following it, without calling `end`. */
export function trackDrag(down: PointerEvent, handlers: DragHandlers): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let started = false;

  const finish = (cancelled: boolean): void => {
    listening.abort();
    if (started) handlers.end(cancelled);
  };
  const onPointer = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    handle: (event: PointerEvent) => void,
  ): void =>
    document.addEventListener(
      type,
      (event) => {
        if (event.pointerId === down.pointerId) handle(event);
      },
      options,
    );

  onPointer('pointermove', (event) => {
    const dx = event.clientX - down.clientX;
    const dy = event.clientY - down.clientY;
    if (!started && Math.hypot(dx, dy) < THRESHOLD_PX) return;
    if (!started) handlers.start?.();
    started = true;
    handlers.move(event, dx, dy);
  });
  onPointer('pointerup', () => {
    if (started) swallowClick();
    finish(false);
  });
  onPointer('pointercancel', () => finish(true));
  document.addEventListener('scroll', () => handlers.scroll?.(), options);
  document.addEventListener('selectstart', (event) => event.preventDefault(), options);
  document.addEventListener('dragstart', (event) => event.preventDefault(), options);
  document.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape' || !started) return;
      event.preventDefault();
      event.stopPropagation();
      finish(true);
    },
    options,
  );
  return () => listening.abort();
}

/** Blocks the click that the browser fires, in the same task, when a drag is released. */
function swallowClick(): void {
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener('click', swallow, true);
  setTimeout(() => window.removeEventListener('click', swallow, true));
}
