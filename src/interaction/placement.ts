// The arithmetic of putting a popup beside its anchor, in screen pixels, with no DOM in it.

type Side = 'top' | 'right' | 'bottom' | 'left';

/** The side of the anchor, and the edge that the two share. Without an edge, the popup is centered. */
export type Placement = Side | `${Side}-${'start' | 'end'}`;

/** The stretch that something takes along one axis. */
export type Span = readonly [start: number, end: number];

/** The room before the anchor, such as above it, or after it. */
export function roomBeside(anchor: Span, view: Span, isBefore: boolean): number {
  return isBefore ? anchor[0] - view[0] : view[1] - anchor[1];
}

/** Whether the popup goes before its anchor. It changes sides if it does not fit, and the other side has more room. */
export function goesBefore(anchor: Span, view: Span, size: number, prefersBefore: boolean): boolean {
  const room = roomBeside(anchor, view, prefersBefore);
  // Sizes are rounded, so a popup that has shrunk to its room may seem a little too large.
  const staysPut = size <= room + 1 || room >= roomBeside(anchor, view, !prefersBefore);
  return staysPut ? prefersBefore : !prefersBefore;
}

/** Where the popup starts along its anchor. It takes the other edge if it fits only there. */
export function alignedStart(anchor: Span, view: Span, size: number, edge: string | undefined): number {
  const [atStart, atEnd] = [anchor[0], anchor[1] - size];
  if (!edge) return (atStart + atEnd) / 2;
  const choices = edge === 'end' ? [atEnd, atStart] : [atStart, atEnd];
  return choices.find((start) => start === keptInView(start, size, view)) ?? choices[0];
}

export function keptInView(start: number, size: number, view: Span): number {
  return Math.max(view[0], Math.min(start, view[1] - size));
}
