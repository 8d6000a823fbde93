import { isVertical, OPPOSITE, type ParsedPlacement } from './placement';

/** Moves the arrow of a tooltip or popover to the edge at which it is aligned. Bootstrap itself only centers arrows. */
export function positionArrow(popup: HTMLElement, [side, alignment]: ParsedPlacement): void {
  const inner = popup.querySelector('.tooltip-inner, .popover-inner');
  const isTooltip = inner?.classList.contains('tooltip-inner');
  const arrow = inner && popup.querySelector<HTMLElement>(isTooltip ? '.tooltip-arrow' : '.arrow');
  if (!arrow) return;

  Object.assign(arrow.style, { top: '', bottom: '', left: '', right: '' });
  if (alignment === 'center') return;

  const arrowSize = getComputedStyle(arrow).getPropertyValue(`border-${side}-width`);
  arrow.style[OPPOSITE[side]] = isTooltip ? '0' : `-${arrowSize}`;
  // Clear of the rounded corner that is nearest.
  const corner = isVertical(side) ? `${side}-${alignment}` : `${alignment}-${side}`;
  arrow.style[alignment] = getComputedStyle(isTooltip ? inner : popup).getPropertyValue(
    `border-${corner}-radius`,
  );
}
