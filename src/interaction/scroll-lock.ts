let locks = 0;
let restore: (() => void) | undefined;

/** Stops the page from scrolling, without a shift where its scrollbar was. Returns a way to release it. */
export function lockScroll(): () => void {
  const page = document.documentElement;
  if (!locks++) {
    const { overflow, scrollbarGutter } = page.style;
    if (innerWidth > page.clientWidth) page.style.scrollbarGutter = 'stable';
    page.style.overflow = 'hidden';
    restore = () => {
      Object.assign(page.style, { overflow, scrollbarGutter });
      if (!page.getAttribute('style')) page.removeAttribute('style');
    };
  }
  return () => {
    if (!--locks) restore?.();
  };
}
