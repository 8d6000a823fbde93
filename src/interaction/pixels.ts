// `getBoundingClientRect` and pointer events speak in screen pixels. Styles, `scrollTop` and `offsetHeight` speak in
// an element's own layout pixels. The two differ under `zoom`, a transform and an SVG `viewBox`.

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The product of every `zoom` on and around the element. */
export function zoomOf(element: Element): number {
  return (element as { currentCSSZoom?: number }).currentCSSZoom ?? 1;
}

/** Turns a distance in the element's layout pixels into screen pixels. It leaves out all translation. */
export function screenMatrix(element: Element): DOMMatrix {
  let matrix = new DOMMatrix();
  for (let node: Element | null = element; node; node = parentOf(node)) {
    const svgMatrix = node instanceof SVGGraphicsElement && node.getScreenCTM();
    if (svgMatrix) return linearPart(svgMatrix).multiply(matrix);
    matrix = ownMatrix(node).multiply(matrix);
    // The top layer escapes the transforms around it.
    if (node.matches(':modal, :popover-open')) break;
  }
  return matrix.scale(zoomOf(element));
}

/** How many screen pixels one layout pixel of the element takes, across and down. */
export function scaleOf(element: Element): Point {
  const { a, b, c, d } = screenMatrix(element);
  return { x: Math.hypot(a, b) || 1, y: Math.hypot(c, d) || 1 };
}

/** A distance on the screen, such as a pointer's move, in the layout pixels of `element`. */
export function toLayoutPixels(element: Element, distance: Point): Point {
  const { x, y } = screenMatrix(element).inverse().transformPoint(distance);
  // Scaled to nothing, an element has no inverse.
  return isNaN(x) ? distance : { x, y };
}

/** The part of the screen that is inside an element's borders and scrollbars. */
export function innerRectOf(element: Element): DOMRect {
  const outer = element.getBoundingClientRect();
  if (element instanceof SVGElement && element.ownerSVGElement) return outer;
  const { x, y } = scaleOf(element);
  const { clientLeft, clientTop, clientWidth, clientHeight } = element;
  return new DOMRect(
    outer.left + clientLeft * x,
    outer.top + clientTop * y,
    clientWidth * x,
    clientHeight * y,
  );
}

function parentOf(element: Element): Element | null {
  return (
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null
  );
}

function ownMatrix(element: Element): DOMMatrix {
  const { rotate, scale, transform } = getComputedStyle(element);
  const steps = [];
  if (/^\S+deg$/.test(rotate)) steps.push(`rotate(${rotate})`);
  if (scale && scale !== 'none') steps.push(`scale(${scale.split(' ').slice(0, 2).join()})`);
  if (transform.startsWith('matrix')) steps.push(transform);
  return linearPart(new DOMMatrix(steps.join(' ')));
}

function linearPart({ a, b, c, d }: DOMMatrixReadOnly): DOMMatrix {
  return new DOMMatrix([a, b, c, d, 0, 0]);
}
