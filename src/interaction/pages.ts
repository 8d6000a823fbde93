/** A page number, or a gap that stands for two or more pages. */
export type PageItem = number | 'gap';

/** A count from an attribute, a query string or a select. Anything else is 0. */
export function wholeNumber(value: unknown): number {
  const number = typeof value === 'number' || typeof value === 'string' ? Math.floor(Number(value)) : 0;
  return number > 0 && isFinite(number) ? number : 0;
}

/** How many pages `total` items fill. No items, or no page size, make one page. */
export function pageCount(total: number, pageSize: number): number {
  return pageSize && total ? Math.ceil(total / pageSize) : 1;
}

/** The page to show: the one asked for, or the last if there are fewer. While the total is 0 or unknown, any page is allowed. */
export function clampPage(page: unknown, pageSize: number, total: number | undefined): number {
  const wanted = wholeNumber(page) || 1;
  return pageSize && total ? Math.min(wanted, pageCount(total, pageSize)) : wanted;
}

/** The pages from `first` to `last`, both included. */
export function pageRange(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/**
 * The first page, the last, and `siblings` on each side of the current one, with gaps between.
 * The list has the same length on every page, so that the buttons after it stay under the pointer.
 */
export function pageItems(page: number, count: number, siblings = 1): PageItem[] {
  const length = 2 * siblings + 5;
  if (count <= length) return pageRange(1, count);
  const middle = Math.min(Math.max(page, siblings + 3), count - siblings - 2);
  const first = middle - siblings;
  const last = middle + siblings;
  return [1, first > 3 ? 'gap' : 2, ...pageRange(first, last), last < count - 2 ? 'gap' : count - 1, count];
}
