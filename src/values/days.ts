import { type CalendarSystem, GREGORIAN, systemFor, systemOf } from './calendars';
import { isDay } from './dates';
import { plainDigits } from './digits';

/** How a locale writes days. */
interface DayNotation {
  readonly system: CalendarSystem;
  /** The parts of a day in figures, such as `day`, `/`, `month`, `/`, `year`. */
  readonly parts: readonly Intl.DateTimeFormatPart[];
  /** The digits from 0 to 9. */
  readonly digits: readonly string[];
}

/** The words that a locale's days may hold, in lower case. */
interface DayWords {
  /** The numbers of the months that each name may mean. */
  readonly months: ReadonlyMap<string, ReadonlySet<number>>;
  /** Words between the parts, such as `de` or `年`. */
  readonly fillers: readonly string[];
}

const MAX_LENGTH = 100;
const SAMPLE_DAY = '2027-11-23';
const WORD = /[\p{L}\p{M}]+/gu;
const ONLY_DAY_CHARACTERS = /^[\d\p{L}][\d\p{L}\p{M}\s./,،-]*$/u;
/** A year of two digits is at most this far ahead, and otherwise in the past. */
const YEARS_AHEAD = 20;

const formats = new Map<string, Intl.DateTimeFormat>();
const notations = new Map<string, DayNotation>();
const words = new Map<string, DayWords>();

function cached<T>(cache: Map<string, T>, key: string, create: () => T): T {
  if (!cache.has(key)) cache.set(key, create());
  return cache.get(key) as T;
}

/** A format for `new Date(isoDay)`, which gives the same day in every time zone. */
export function dayFormat(
  locale: string,
  system: CalendarSystem,
  style: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const options = { ...style, calendar: system.name, timeZone: 'UTC' };
  return cached(formats, locale + JSON.stringify(options), () => new Intl.DateTimeFormat(locale, options));
}

function dayNotationOf(locale: string): DayNotation {
  return cached(notations, locale, () => {
    const system = systemOf(locale);
    const format = dayFormat(locale, system, { year: 'numeric', month: '2-digit', day: '2-digit' });
    const numbers = new Intl.NumberFormat(locale);
    const latin = '0123456789'.split('');
    const own = latin.map((digit) => numbers.format(Number(digit)));
    const parts = format.formatToParts(new Date(SAMPLE_DAY)).filter(({ type }) => type !== 'era');
    // Never show digits that could not be read back.
    return { system, parts, digits: plainDigits(own[9]) === '9' ? own : latin };
  });
}

function wordsOf(locale: string): DayWords {
  return cached(words, locale, () => {
    const { system, parts } = dayNotationOf(locale);
    const months = new Map<string, Set<number>>();
    const literals = parts.filter(({ type }) => type === 'literal');
    for (const style of ['long', 'short'] as const) {
      const format = dayFormat(locale, system, { year: 'numeric', month: style, day: 'numeric' });
      for (let month = 1; month <= 12; month++) {
        const day = system.makeDay(system.partsOfDay(SAMPLE_DAY).year, month, 1);
        for (const part of format.formatToParts(new Date(day))) {
          const name = wordsIn(part.value).join('');
          if (part.type === 'month') months.set(name, (months.get(name) ?? new Set<number>()).add(month));
          if (part.type === 'literal') literals.push(part);
        }
      }
    }
    return { months, fillers: literals.flatMap(({ value }) => wordsIn(value)) };
  });
}

function wordsIn(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/** A whole number in the digits of the locale's days. */
export function showDigits(value: number, locale: string, length = 1): string {
  const { digits } = dayNotationOf(locale);
  return String(value)
    .padStart(length, '0')
    .replace(/\d/g, (digit) => digits[Number(digit)]);
}

/** An ISO day in the locale's figures, always with the whole year: `01/03/2027`. */
export function showDay(day: string, locale: string): string {
  const { system, parts } = dayNotationOf(locale);
  if (systemFor(locale, day) !== system) return day;
  const { year, month, date } = system.partsOfDay(day);
  const texts = parts.map(({ type, value }) => {
    if (type === 'year') return showDigits(year, locale, 4);
    if (type === 'month') return showDigits(month, locale, 2);
    return type === 'day' ? showDigits(date, locale, 2) : value;
  });
  return texts.join('').trim();
}

/** The ISO day that a person typed. `undefined` if a part is missing, or the text has no one meaning. */
export function readDay(typed: string, locale: string): string | undefined {
  // An input method for Japanese or Chinese gives these for the slash, hyphen and full stop keys.
  const text = plainDigits(typed).replace(/[・、ー−。]/g, '-');
  if (text.length > MAX_LENGTH || !ONLY_DAY_CHARACTERS.test(text)) return undefined;
  const day = readInLocale(text, locale);
  if (systemOf(locale) === GREGORIAN || !isDay(text) || text < '0001') return day;
  // 1405-12-10 is an ISO day, and also a day of the Persian calendar.
  return day ? undefined : text;
}

function readInLocale(text: string, locale: string): string | undefined {
  const { system } = dayNotationOf(locale);
  const fields = fieldsOf(text, locale);
  if (!fields || !/^(\d\d|\d{4}) \d\d? \d\d?$/.test(`${fields.year} ${fields.month} ${fields.day}`))
    return undefined;
  const [year, month, date] = [wholeYear(fields.year, system), Number(fields.month), Number(fields.day)];
  const day = system.makeDay(year, month, date);
  if (systemFor(locale, day) !== system) return undefined;
  const found = system.partsOfDay(day);
  return found.year === year && found.month === month && found.date === date ? day : undefined;
}

/** The digits that were typed for `year`, `month` and `day`. */
function fieldsOf(text: string, locale: string): Record<string, string> | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  const names = wordsIn(text).filter((word) => !wordsOf(locale).fillers.includes(word));
  let order: string[] = dayNotationOf(locale)
    .parts.map(({ type }) => type)
    .filter((type) => type !== 'literal');
  // A text that starts with four digits is in ISO order in every locale.
  if (numbers[0]?.length === 4 && order[0] !== 'year') order = ['year', 'month', 'day'];
  const fields: Record<string, string> = {};
  if (names.length) {
    const months = wordsOf(locale).months.get(names.join(''));
    if (months?.size !== 1) return undefined;
    fields.month = String([...months][0]);
    order = order.filter((type) => type !== 'month');
    // Beside a month's name, a second number of four digits is the year, whatever the locale's order.
    if (numbers[1]?.length === 4) order = ['day', 'year'];
  }
  if (numbers.length !== order.length) return undefined;
  order.forEach((type, index) => (fields[type] = numbers[index]));
  return fields;
}

/** Adds the century to a year of two digits. */
function wholeYear(digits: string, system: CalendarSystem): number {
  if (digits.length > 2) return Number(digits);
  const latest = system.partsOfDay(new Date().toISOString().slice(0, 10)).year + YEARS_AHEAD;
  return latest - ((latest - Number(digits)) % 100);
}

/** The two ISO days of a text such as `01/03/2027 – 05/03/2027`, in the order in which they were typed. */
export function readDayRange(text: string, locale: string): string[] | undefined {
  if (text.length > 2 * MAX_LENGTH) return undefined;
  // A hyphen may also be part of a day, so try each dash.
  for (const { index } of text.matchAll(/[-–—~〜～]/g)) {
    const start = readDay(text.slice(0, index), locale);
    const end = start && readDay(text.slice(index + 1), locale);
    if (start && end) return [start, end];
  }
  return undefined;
}
