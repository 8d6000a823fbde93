// The arithmetic of placing a popup beside its host, with no DOM in it.

export type Side = 'top' | 'bottom' | 'left' | 'right';
export type Alignment = Side | 'center';

/** The side of the host, the edge that the two share, and whether either may change for lack of room. */
export type ParsedPlacement = [side: Side, alignment: Alignment, isAuto: boolean];

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  top: number;
  left: number;
}

/** The room around the host, by side. */
export type Room = Record<Side, number>;

export const OPPOSITE: Record<Side, Side> = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' };

export function isVertical(side: string): boolean {
  return side === 'top' || side === 'bottom';
}

function isSide(word: string | undefined): word is Side {
  return word !== undefined && Object.hasOwn(OPPOSITE, word);
}

/** Reads a text such as `auto bottom-left`. What it lacks is `top` and `center`. */
export function parsePlacement(text: string | null | undefined): ParsedPlacement {
  const isAuto = /auto/i.test(text ?? '');
  const [side, alignment] = (text ?? '').replace(/auto/i, '').trim().split('-');
  return [isSide(side) ? side : 'top', isSide(alignment) ? alignment : 'center', isAuto];
}

/** The other side, if the popup fits only there. */
export function sideWithRoom(side: Side, popup: Size, room: Room): Side {
  const needed = isVertical(side) ? popup.height : popup.width;
  return needed > room[side] && needed <= room[OPPOSITE[side]] ? OPPOSITE[side] : side;
}

/** The alignment with which the popup stays in view, if the wanted one does not. */
export function alignmentWithRoom(
  side: Side,
  wanted: Alignment,
  host: Size,
  popup: Size,
  room: Room,
): Alignment {
  const overhangOn = (edge: Side): number =>
    isVertical(edge) ? popup.height - host.height : popup.width - host.width;
  // Aligned at one edge, the popup sticks out past the other.
  const fits = (edge: Side): boolean => overhangOn(edge) <= room[OPPOSITE[edge]];
  if (wanted !== 'center') return !fits(wanted) && fits(OPPOSITE[wanted]) ? OPPOSITE[wanted] : wanted;

  const edges: Side[] = isVertical(side) ? ['left', 'right'] : ['top', 'bottom'];
  return edges.find((edge) => overhangOn(edge) / 2 > room[edge] && fits(edge)) ?? 'center';
}

export function coordinates(
  side: Side,
  alignment: Alignment,
  host: Box,
  popup: Size,
): { top: number; left: number } {
  const beside = {
    top: { top: host.top - popup.height },
    bottom: { top: host.top + host.height },
    left: { left: host.left - popup.width },
    right: { left: host.left + host.width },
  };
  const aligned = {
    top: { top: host.top },
    bottom: { top: host.top + host.height - popup.height },
    left: { left: host.left },
    right: { left: host.left + host.width - popup.width },
    center: isVertical(side)
      ? { left: host.left + (host.width - popup.width) / 2 }
      : { top: host.top + (host.height - popup.height) / 2 },
  };
  const { top = 0, left = 0 }: Partial<Box> = { ...beside[side], ...aligned[alignment] };
  return { top: Math.round(top), left: Math.round(left) };
}
