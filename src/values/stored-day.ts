import { isDay, readMoment, showMoment } from './dates';

const DAY_WITH_ANY_TIME = /^\d{4}-\d\d-\d\d($|[T ]\d\d:)/;

/**
 * The ISO day that a stored text, `Date` or timestamp stands for, if any.
 * `zone` is a `timezone` of `ng-model-options`, such as `UTC` or `+0530`. By default it is the browser's,
 * except that midnight in UTC means that day. With `local`, there is no such exception.
 */
export function dayOfValue(value: unknown, zone?: string): string | undefined {
  if (typeof value === 'string' && !DAY_WITH_ANY_TIME.test(value)) return undefined;
  const offset = zone === 'local' && isInstant(value) ? localOffsetAt(value) : offsetOf(zone);
  const day =
    isInstant(value) && offset !== undefined
      ? new Date(+value + offset).toJSON()?.slice(0, 10)
      : showMoment('date', value);
  return day && isDay(day) && day >= '0001' ? day : undefined;
}

/** The value to store for an ISO day: of the same kind as `before`, and with its time of day. */
export function valueForDay(day: string, before: unknown, zone?: string): unknown {
  const dayBefore = dayOfValue(before, zone);
  if (day === dayBefore) return before;
  const offset = offsetOf(zone);
  if (!isInstant(before)) return dayBefore ? readMoment('date', day, before) : day;
  if (zone === 'local') return atLocalTimeOf(before, day);
  if (offset === undefined) return readMoment('date', day, before);
  const timeOfDay = dayBefore ? +before - Date.parse(dayBefore) : -offset;
  const time = Date.parse(day) + timeOfDay;
  return before instanceof Date ? new Date(time) : time;
}

function atLocalTimeOf(before: Date | number, day: string): Date | number {
  const date = isNaN(+before) ? new Date(2000, 0, 1) : new Date(before);
  const [year, month, dayOfMonth] = day.split('-').map(Number);
  date.setFullYear(year, month - 1, dayOfMonth);
  return before instanceof Date ? date : +date;
}

function localOffsetAt(instant: Date | number): number {
  return -new Date(instant).getTimezoneOffset() * 60_000;
}

function isInstant(value: unknown): value is Date | number {
  return value instanceof Date || typeof value === 'number';
}

/** How many milliseconds a zone is ahead of UTC. */
function offsetOf(zone?: string): number | undefined {
  const offset = zone ? -Date.parse(`Jan 01, 1970 00:00:00 ${zone.replace(':', '')}`) : NaN;
  return isNaN(offset) ? undefined : offset;
}
