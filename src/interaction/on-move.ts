const THRESHOLDS = [0, 0.25, 0.5, 0.75, 0.9, 1];

/** Calls `listener` when the element leaves the place that it has now, as when content appears above it. Returns a way to stop. */
export function onMove(element: Element, listener: () => void): () => void {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  // The observer's root is cut down to the element's box, so any move takes a part of the element out of it.
  const insets = [top, clientWidth - right, clientHeight - bottom, left];
  const rootMargin = insets.map((inset) => `${-Math.floor(inset)}px`).join(' ');
  const observer = new IntersectionObserver(
    (entries) => {
      const now = entries[entries.length - 1].boundingClientRect;
      if (Math.abs(now.top - top) + Math.abs(now.left - left) >= 1) listener();
    },
    { root: document, rootMargin, threshold: THRESHOLDS },
  );
  observer.observe(element);
  return () => observer.disconnect();
}
