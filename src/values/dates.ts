/** What a `date`, `time` or `datetime-local` input edits. */
export type MomentType = 'date' | 'time' | 'datetime';

const ZONE = /(Z|[+-]\d\d:?\d\d)$/i;
const DAY = /^\d{4}-\d\d-\d\d$/;
const CLOCK = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/;
const SQL_FORM = /^\d{4}-\d\d-\d\d \d\d:\d\d:/;
const DAY_MS = 86_400_000;

/** Whether the text is an ISO day that the calendar has. */
export function isDay(text: string): boolean {
  const date = new Date(DAY.test(text) ? text : NaN);
  return !isNaN(+date) && date.toISOString().startsWith(text);
}

/**
 * The text that a date, time or datetime input shows for a value.
 * Text without a zone is never put through `Date`, so it cannot shift.
 */
export function showMoment(type: string, given: unknown): string {
  const value = typeof given === 'number' ? new Date(given) : given;
  const text = typeof value === 'string' ? value : '';
  if (type === 'date') return (value instanceof Date ? dayOf(value) : text).slice(0, 10);

  const isInstant = value instanceof Date || (type === 'datetime' && ZONE.test(text));
  const clock = isInstant
    ? localText(new Date(value as string)).slice(type === 'time' ? 11 : 0)
    : text.replace(ZONE, '');
  // An input shows nothing for a fraction finer than milliseconds.
  return clock.replace(/(\.\d{3})\d+$/, '$1').replace(/(:\d\d):00(\.0+)?$/, '$1');
}

/**
 * The value for such an input's text: of the same kind as `before`, and with the parts of it that the input does
 * not show. `undefined` if there is no such day or time. With `zoned`, a text always gets a time zone.
 */
export function readMoment(type: string, text: string, before: unknown, zoned = false): unknown {
  if (!isWellFormed(type, text)) return undefined;
  if (text === showMoment(type, before) && !zoned) return before;
  if (typeof before === 'number') return readDate(type, text, new Date(before))?.getTime();
  if (before instanceof Date) return readDate(type, text, before);

  const stored = typeof before === 'string' ? before : '';
  if (type === 'date') return text + timeOfDayIn(stored);
  const zone = ZONE.exec(stored)?.[0];
  const clock = /:\d\d:/.test(text) ? text : `${text}:00`;
  if (!zoned && !zone) return SQL_FORM.test(stored) ? clock.replace('T', ' ') : text;
  if (type === 'time') return clock + (zone ?? offsetOf(new Date()));
  const date = localDate(text, new Date(stored));
  return date && clock + offsetOf(date);
}

function isWellFormed(type: string, text: string): boolean {
  if (type === 'date') return isDay(text);
  if (type === 'time') return CLOCK.test(text);
  return isDay(text.slice(0, 10)) && text[10] === 'T' && CLOCK.test(text.slice(11));
}

/** The time to keep after a stored day, which a date input does not show. Midnight is only padding, and is dropped. */
function timeOfDayIn(stored: string): string {
  const time = /^\d{4}-\d\d-\d\d([T ]\d\d:.*)$/.exec(stored)?.[1] ?? '';
  return /[1-9]/.test(time.replace(ZONE, '')) ? time : '';
}

function readDate(type: string, text: string, before: Date): Date | undefined {
  if (type === 'datetime') return localDate(text, before);
  const [day, time = '00:00'] = localText(isNaN(+before) ? startOfToday() : before).split('T');
  if (type === 'time') return localDate(`${day}T${text}`, before);
  if (isUtcDay(before)) return new Date(text);

  const date = new Date(`${text}T${time}`);
  if (!isNaN(+before)) date.setMilliseconds(before.getMilliseconds());
  // A time of day that happens to be midnight in UTC would show as the UTC day.
  if (dayOf(date) !== text) date.setMilliseconds(1);
  // The clocks may have skipped that time of day, into the next day.
  return [date, new Date(`${text}T12:00:00.001`)].find((candidate) => dayOf(candidate) === text);
}

/**
 * `undefined` for a time that the clocks skip when summer time starts.
 * When it ends, an hour comes twice, and an edit stays in the one that has the offset of `before`.
 */
function localDate(text: string, before: Date): Date | undefined {
  const date = new Date(text);
  const shifted = new Date(+date + (before.getTimezoneOffset() - date.getTimezoneOffset()) * 60_000);
  return [shifted, date].find((candidate) => localText(candidate).slice(0, 16) === text.slice(0, 16));
}

function startOfToday(): Date {
  return new Date(new Date().setHours(0, 0, 0, 0));
}

function dayOf(date: Date): string {
  return (isUtcDay(date) ? date.toISOString() : localText(date)).slice(0, 10);
}

/** `new Date('2024-03-01')` is midnight in UTC, and means that day wherever it is read. */
function isUtcDay(date: Date): boolean {
  return +date % DAY_MS === 0;
}

/** The date and time on a clock in the browser's time zone, to the second. */
function localText(date: Date): string {
  if (isNaN(+date)) return '';
  // Not from getTimezoneOffset, which drops the seconds of historical offsets.
  const utc = new Date(0);
  utc.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  utc.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return utc.toISOString().slice(0, 19);
}

function offsetOf(date: Date): string {
  const minutes = date.getTimezoneOffset();
  return (minutes > 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
}
