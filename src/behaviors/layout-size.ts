import { screenMatrix } from '../interaction/pixels';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The size of an element's border box in its own layout pixels; for a shape in an SVG, in user units. */
export function layoutSizeOf(element: Element): Size {
  if (element instanceof SVGGraphicsElement && element.ownerSVGElement) return element.getBBox();
  if (!(element instanceof HTMLElement)) {
    // An `<svg>` has no offset sizes, and its scale includes its `viewBox`, which applies only to what is inside it.
    const { borderRightWidth, borderBottomWidth } = getComputedStyle(element);
    return {
      width: element.clientLeft + element.clientWidth + (parseFloat(borderRightWidth) || 0),
      height: element.clientTop + element.clientHeight + (parseFloat(borderBottomWidth) || 0),
    };
  }
  const { width, height } = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = element;
  // The offset sizes are rounded, so they stand in only where the rectangle cannot be converted.
  if (Math.abs(width - offsetWidth) < 1 && Math.abs(height - offsetHeight) < 1) return { width, height };
  const { a, b, c, d } = screenMatrix(element);
  if (b || c || !a || !d) return { width: offsetWidth, height: offsetHeight };
  return { width: tidy(width / Math.abs(a)), height: tidy(height / Math.abs(d)) };
}

/** Drops the noise that scaling leaves in a length. */
function tidy(length: number): number {
  return Math.round(length * 100) / 100;
}
