import { pageRange } from '../../interaction/pages';

export interface WindowOptions {
  /** How many neighboring pages show. `NaN` is no limit. */
  readonly maxSize: number;
  /** Whether the current page stays in the middle. If not, the pages come in fixed sets. */
  readonly rotate: boolean;
  readonly forceEllipses: boolean;
  readonly boundaryLinkNumbers: boolean;
}

/** A link of the bar. An ellipsis leads to the nearest page that it hides. */
export interface PageLink {
  readonly number: number;
  readonly isEllipsis?: boolean;
}

/** The links between Previous and Next. */
export function pageWindow(page: number, count: number, options: WindowOptions): PageLink[] {
  const { maxSize, rotate, forceEllipses, boundaryLinkNumbers } = options;
  if (maxSize <= 0) return [];
  if (!(maxSize < count)) return links(1, count);

  const centered = Math.min(page - Math.floor(maxSize / 2), count - maxSize + 1);
  const first = rotate ? Math.max(centered, 1) : page - ((page - 1) % maxSize);
  const last = Math.min(first + maxSize - 1, count);
  const before = { number: first - 1, isEllipsis: true };
  const after = { number: last + 1, isEllipsis: true };

  const shown = links(first, last);
  if (boundaryLinkNumbers) {
    // An ellipsis never stands for a single page, whose number takes no more room.
    shown.unshift(...(first > 3 ? [{ number: 1 }, before] : links(1, first - 1)));
    shown.push(...(last < count - 2 ? [after, { number: count }] : links(last + 1, count)));
  } else if (forceEllipses || !rotate) {
    if (first > 1) shown.unshift(before);
    if (last < count) shown.push(after);
  }
  return shown;
}

function links(first: number, last: number): PageLink[] {
  return pageRange(first, last).map((number) => ({ number }));
}
