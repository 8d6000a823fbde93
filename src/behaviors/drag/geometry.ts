import { innerRectOf, type Point, screenMatrix, zoomOf } from '../../interaction/pixels';
import { layoutSizeOf } from '../layout-size';

/** What an element stays inside. */
export type Limit = Element | 'viewport';

/**
 * Turns a change of the element's `translate` into screen pixels. That property applies before the element's own
 * transform, so only the transforms around it count, and its own `zoom`.
 */
export function translateMatrix(element: Element): DOMMatrix {
  const parent = element.assignedSlot ?? element.parentElement;
  const matrix =
    parent && !element.matches(':modal, :popover-open')
      ? screenMatrix(parent).scale(zoomOf(element) / zoomIn(parent))
      : new DOMMatrix().scale(zoomOf(element));
  // Scaled to nothing, an element has no inverse.
  return isNaN(matrix.inverse().a) ? new DOMMatrix() : matrix;
}

/** Measures once, and gives a function that shortens a change of `translate` to what stays inside the limit. */
export function limiter(element: Element, limit: Limit): (change: Point) => Point {
  const { toAxes, own, room } = measure(element, limit);
  const matrix = toAxes.multiply(translateMatrix(element));
  const inverse = matrix.inverse();
  return (change) => {
    const { x, y } = matrix.transformPoint(change);
    return inverse.transformPoint({
      x: Math.max(room.left - own.left, Math.min(x, room.right - own.right)),
      y: Math.max(room.top - own.top, Math.min(y, room.bottom - own.bottom)),
    });
  };
}

/** Both rectangles along the limit's edges. `toAxes` turns screen pixels into their units. */
function measure(element: Element, limit: Limit): { toAxes: DOMMatrix; own: DOMRect; room: DOMRect } {
  if (limit instanceof HTMLElement) {
    const matrix = screenMatrix(limit);
    if (matrix.b || matrix.c) {
      const toAxes = matrix.inverse();
      const { left, top } = rectAlong(toAxes, limit);
      const { clientLeft, clientTop, clientWidth, clientHeight } = limit;
      const room = new DOMRect(left + clientLeft, top + clientTop, clientWidth, clientHeight);
      return { toAxes, own: rectAlong(toAxes, element), room };
    }
  }
  return { toAxes: new DOMMatrix(), own: element.getBoundingClientRect(), room: screenRoomOf(limit) };
}

function screenRoomOf(limit: Limit): DOMRect {
  const { clientLeft, clientTop, clientWidth, clientHeight } =
    limit === 'viewport' ? document.documentElement : limit;
  if (limit === 'viewport') return new DOMRect(0, 0, clientWidth, clientHeight);
  if (!(limit instanceof SVGSVGElement) || limit.ownerSVGElement) return innerRectOf(limit);
  // The scale of an `<svg>` includes its `viewBox`, which does not apply to its own box.
  const { left, top, width, height } = limit.getBoundingClientRect();
  const size = layoutSizeOf(limit);
  const [x, y] = [width / size.width || 1, height / size.height || 1];
  return new DOMRect(left + clientLeft * x, top + clientTop * y, clientWidth * x, clientHeight * y);
}

/** The screen rectangle of a rotated element is too large, but its center is right. */
function rectAlong(toAxes: DOMMatrix, element: Element): DOMRect {
  const rect = element.getBoundingClientRect();
  const center = toAxes.transformPoint({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });
  const size = layoutSizeOf(element);
  const toScreen = element instanceof SVGSVGElement ? translateMatrix(element) : screenMatrix(element);
  const { a, b, c, d } = toAxes.multiply(toScreen);
  const width = Math.abs(a) * size.width + Math.abs(c) * size.height;
  const height = Math.abs(b) * size.width + Math.abs(d) * size.height;
  return new DOMRect(center.x - width / 2, center.y - height / 2, width, height);
}

/** The zoom that the element's screen matrix includes. Firefox leaves it out inside an SVG. */
function zoomIn(element: Element): number {
  const zoom = zoomOf(element);
  if (zoom === 1 || !element.closest('svg')) return zoom;
  const probe = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  probe.style.position = 'fixed';
  document.documentElement.append(probe);
  const plain = screenMatrix(probe).a;
  probe.style.zoom = '2';
  const includesZoom = screenMatrix(probe).a > plain * 1.5;
  probe.remove();
  return includesZoom ? zoom : 1;
}
