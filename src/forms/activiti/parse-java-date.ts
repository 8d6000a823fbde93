import { formatJavaDate } from './format-java-date';
import { fullYear, isNumber, kindOf, lacksHalfOfDay, NAMES, type Run, tokensOf } from './java-pattern';

/** What each letter of a pattern stands for in a text. */
type Numbers = Partial<Record<string, number>>;

/** The part of a text that one token matches, and what that stands for. */
interface Match {
  readonly length: number;
  readonly number?: number;
  readonly zone?: string;
}

const ZONE = /^(?:(?:GMT)?([+-]\d\d)(?::(\d\d)|(\d\d))?|GMT|UTC|Z)/;
const ZONE_IN_HOURS = /^(?:([+-]\d\d)|Z)/;
const MAX_DIGITS = 9;

/** The reverse of `formatJavaDate`. Nothing if the text departs from the pattern, or names no real day. */
export function parseJavaDate(text: string, pattern: string): string | undefined {
  const scanned = scan(text, pattern);
  if (!scanned) return undefined;
  const { numbers, zone } = scanned;
  const { y: year = 1970, M: month = 1, d: day = 1, m: minute = 0, s: second = 0, S: milli = 0 } = numbers;
  const hour = hourOf(numbers, pattern);
  if (hour === undefined || milli > 999) return undefined;

  const date = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
  let time = `${pad(hour)}:${pad(minute)}`;
  if (second || milli || zone) time += `:${pad(second)}`;
  if (milli) time += `.${pad(milli, 3)}`;
  time += zone;
  const iso = { date, time, datetime: `${date}T${time}` }[kindOf(pattern)];
  // Formatting refuses a day or a time that does not exist.
  return formatJavaDate(iso, pattern) === undefined ? undefined : iso;
}

/** The offset in a text that follows the pattern, or `''`. */
export function zoneIn(text: string, pattern: string): string {
  return scan(text, pattern)?.zone ?? '';
}

/** The hour from 0 to 23, whichever of the four letters gives it. Nothing if one of them is out of its range. */
function hourOf(numbers: Numbers, pattern: string): number | undefined {
  const { H: from0To23, k: from1To24, K: from0To11, h: from1To12, a: halfOfDay } = numbers;
  // Without AM or PM, Java reads an hour past 12 as the afternoon.
  const mayPassNoon = lacksHalfOfDay(pattern);
  if (isOutside(from1To24, 1, 24)) return undefined;
  if (isOutside(from1To12, 1, mayPassNoon ? 23 : 12)) return undefined;
  if (isOutside(from0To11, 0, mayPassNoon ? 23 : 11)) return undefined;
  if (from0To23 !== undefined) return from0To23;
  if (from1To24 !== undefined) return from1To24 % 24;
  const clockHour = from1To12 === 12 ? 0 : (from1To12 ?? from0To11 ?? 0);
  const isAfternoon = halfOfDay === 2;
  return isAfternoon ? clockHour + 12 : clockHour;
}

function isOutside(number: number | undefined, least: number, most: number): boolean {
  return number !== undefined && (number < least || number > most);
}

function pad(number: number, length = 2): string {
  return String(number).padStart(length, '0');
}

/** Matches the tokens of the pattern one by one. Nothing if one fails, or if text is left over. */
function scan(text: string, pattern: string): { numbers: Numbers; zone: string } | undefined {
  const tokens = tokensOf(pattern);
  const numbers: Numbers = {};
  let zone = '';
  let rest = text;
  for (const [index, token] of tokens.entries()) {
    if (typeof token === 'string') {
      if (!rest.startsWith(token)) return undefined;
      rest = rest.slice(token.length);
      continue;
    }
    let match: Match | undefined;
    if (isNumber(token)) match = matchNumber(rest, token, isNumber(tokens[index + 1]));
    else if (token.letter in NAMES) match = matchName(rest, NAMES[token.letter]);
    else match = matchZone(rest, token);
    if (!match) return undefined;
    numbers[token.letter] = match.number;
    zone = match.zone ?? zone;
    rest = rest.slice(match.length);
  }
  return rest.trim() ? undefined : { numbers, zone };
}

function matchNumber(text: string, run: Run, isNumberNext: boolean): Match | undefined {
  // Two numbers with nothing between them are split by the width of the first.
  const digits = /^\d+/.exec(text.slice(0, isNumberNext ? run.length : MAX_DIGITS))?.[0];
  if (!digits) return undefined;
  const isShortYear = run.letter === 'y' && run.length < 3 && digits.length === 2;
  return { length: digits.length, number: isShortYear ? fullYear(Number(digits)) : Number(digits) };
}

/** A whole name, or else its first three letters, in any case. */
function matchName(text: string, names: string[]): Match | undefined {
  const shortNames = names.map((name) => name.slice(0, 3));
  for (const list of [names, shortNames]) {
    const index = list.findIndex((name) => text.toLowerCase().startsWith(name.toLowerCase()));
    if (index >= 0) return { length: list[index].length, number: index + 1 };
  }
  return undefined;
}

function matchZone(text: string, { letter, length }: Run): Match | undefined {
  const match = (letter === 'X' && length === 1 ? ZONE_IN_HOURS : ZONE).exec(text);
  if (!match) return undefined;
  const [matched, hours, minutesAfterColon, minutes = '00'] = match;
  return { length: matched.length, zone: hours ? `${hours}:${minutesAfterColon ?? minutes}` : 'Z' };
}
