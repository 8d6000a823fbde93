import { toNumber } from '../../core/text';

/** The page to show: the one asked for, or the last if there are fewer. While there are no rows, it waits. */
export function clampPage(page: unknown, pageSize: number, total: number | undefined): number {
  const wanted = wholeNumber(page) || 1;
  return pageSize && total ? Math.min(wanted, Math.ceil(total / pageSize)) : wanted;
}

/** A count from an attribute, a query string or a select. Anything else is 0. */
export function wholeNumber(value: unknown): number {
  const number = Math.floor(toNumber(value));
  return number > 0 && isFinite(number) ? number : 0;
}
