let locks = 0;
let restore: (() => void) | undefined;

/** Stops the page from scrolling, without a shift where its scrollbar was. Returns a way to release it. */
export function lockScroll(): () => void {
  if (locks === 0) restore = lock();
  locks++;
  return () => {
    locks--;
    if (locks === 0) restore?.();
  };
}

function lock(): () => void {
  const { documentElement: page, body } = document;
  // The viewport takes its overflow from the body, if only that has one.
  const scroller = [page, body].find((element) => getComputedStyle(element).overflow !== 'visible') ?? page;
  const { overflowX, overflowY } = scroller.style;
  const { scrollbarGutter } = page.style;
  if (innerWidth > page.clientWidth) page.style.scrollbarGutter = 'stable';
  scroller.style.overflow = 'hidden';
  return () => {
    Object.assign(scroller.style, { overflowX, overflowY });
    page.style.scrollbarGutter = scrollbarGutter;
    for (const element of [page, body]) if (!element.getAttribute('style')) element.removeAttribute('style');
  };
}
