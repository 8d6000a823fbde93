/** A run of one pattern letter, or literal text. */
type Token = { readonly letter: string; readonly length: number } | string;

const MONTHS = 'January February March April May June July August September October November December';
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
const NAMES: Record<string, string[]> = { M: MONTHS.split(' '), E: DAYS.split(' '), a: ['AM', 'PM'] };
const ALIASES: Partial<Record<string, string>> = { Y: 'y', L: 'M' };
const ZONE = /^(?:(?:GMT)?([+-]\d\d)(?::(\d\d)|(\d\d))?|GMT|UTC|Z)/;
const SHORT_ZONE = /^(?:([+-]\d\d)|Z)/;

export class PatternError extends Error {}

function tokensOf(pattern: string): Token[] {
  return [...pattern.matchAll(/''|'((?:[^']|'')+)'|([a-zA-Z])\2*|[^]/g)].map(([text, quoted, letter]) => {
    if (text === "'" || (letter && !'yYMLdHkhKmsSaEXZz'.includes(letter)))
      throw new PatternError(`the ${text} in the date pattern is not supported`);
    if (letter) return { letter: ALIASES[letter] ?? letter, length: text.length };
    return (quoted ?? text).replace(/''/g, "'");
  });
}

function hasAnyLetter(pattern: string, letters: string): boolean {
  return tokensOf(pattern).some((token) => typeof token !== 'string' && letters.includes(token.letter));
}

function isNumber(token: Token | undefined): boolean {
  return (
    typeof token === 'object' && (token.letter === 'M' ? token.length < 3 : !/[aEXZz]/.test(token.letter))
  );
}

/** The type of field that a pattern needs. */
export function kindOf(pattern: string): 'date' | 'time' | 'datetime' {
  if (!hasAnyLetter(pattern, 'HkhKms')) return 'date';
  return hasAnyLetter(pattern, 'yMd') ? 'datetime' : 'time';
}

export function hasZone(pattern: string): boolean {
  return hasAnyLetter(pattern, 'XZz');
}

/** A clock of twelve hours with nothing to say which half of the day is meant. */
function lacksHalfOfDay(pattern: string): boolean {
  return hasAnyLetter(pattern, 'hK') && !hasAnyLetter(pattern, 'aHk');
}

/** Whether the engine would read the year and the hour of an ISO text back from the pattern. */
export function keepsDate(iso: string, pattern: string): boolean {
  const year = Number(/^\d{4}/.exec(iso)?.[0]);
  const hasShortYear = tokensOf(pattern).some(
    (token) => typeof token === 'object' && token.letter === 'y' && token.length === 2,
  );
  if (hasShortYear && year && fullYear(year % 100) !== year) return false;
  // There, 12 is the hour after midnight, so the hour after noon has no number.
  return !(lacksHalfOfDay(pattern) && hasAnyLetter(pattern, 'h') && /(^|T)12:/.test(iso));
}

/** The offset in a text that follows the pattern, or `''`. */
export function zoneIn(text: string, pattern: string): string {
  return scan(text, tokensOf(pattern))?.zone ?? '';
}

/** Writes `2024-03-01`, `09:30` or `2024-03-01T09:30`, with any zone, in a `SimpleDateFormat` pattern. */
export function formatJavaDate(iso: string, pattern: string): string | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?)?$/.exec(
      kindOf(pattern) === 'time' && iso[2] === ':' ? `1970-01-01T${iso}` : iso,
    ) ?? [];
  // As UTC, which leaves the wall clock as it is.
  const date = new Date(`${day}T${time}Z`);
  if (isNaN(+date) || date.toISOString().slice(0, 10) !== day) return undefined;
  const tokens = tokensOf(pattern);
  const offset = zone === 'Z' ? '+00:00' : zone;
  // One X has no room for the minutes of an offset, so the same instant is written in UTC.
  if (
    !offset.endsWith('00') &&
    tokens.some((one) => typeof one === 'object' && one.letter === 'X' && one.length === 1)
  )
    return formatJavaDate(new Date(`${day}T${time}${zone}`).toISOString(), pattern);
  const hour = date.getUTCHours();
  // Java reads an hour past 12 as the afternoon.
  const clockHour = lacksHalfOfDay(pattern) ? hour : hour % 12;
  const numbers: Record<string, number> = {
    y: date.getUTCFullYear(),
    M: date.getUTCMonth() + 1,
    d: date.getUTCDate(),
    E: date.getUTCDay() + 1,
    a: hour < 12 ? 1 : 2,
    H: hour,
    k: hour || 24,
    h: clockHour || 12,
    K: clockHour,
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
    S: date.getUTCMilliseconds(),
  };
  const write = (token: Token): string => {
    if (typeof token === 'string') return token;
    const { letter, length } = token;
    const number = numbers[letter];
    if (isNumber(token))
      return String(letter === 'y' && length === 2 ? number % 100 : number).padStart(length, '0');
    if (letter in NAMES) return NAMES[letter][number - 1].slice(0, length > 3 ? undefined : 3);
    if (letter === 'z') return `GMT${offset}`;
    if (letter === 'X' && offset === '+00:00') return 'Z';
    if (letter === 'X' && length !== 2) return length === 1 ? offset.slice(0, 3) : offset;
    // The engine's `FastDateFormat` wants a colon for ZZ.
    return letter === 'Z' && length === 2 ? offset : offset.replace(':', '');
  };
  return tokens.map(write).join('');
}

/** The reverse of `formatJavaDate`. Nothing if the text departs from the pattern, or names no real day. */
export function parseJavaDate(text: string, pattern: string): string | undefined {
  const read = scan(text, tokensOf(pattern));
  if (!read) return undefined;
  const { y = 1970, M = 1, d = 1, k, h, K, a = 1, m = 0, s = 0, S = 0 } = read.numbers;
  const [mostH, mostK] = lacksHalfOfDay(pattern) ? [23, 23] : [12, 11];
  if (k === 0 || h === 0 || (k ?? 0) > 24 || (h ?? 0) > mostH || (K ?? 0) > mostK || S > 999)
    return undefined;
  const clockHour = h === 12 ? 0 : (h ?? K ?? 0);
  const hour = read.numbers.H ?? (k ? k % 24 : clockHour + (a - 1) * 12);
  const pad = (value: number, length = 2): string => String(value).padStart(length, '0');
  const fraction = S ? `.${pad(S, 3)}` : '';
  const seconds = s || S || read.zone ? `:${pad(s)}${fraction}` : '';
  const date = `${pad(y, 4)}-${pad(M)}-${pad(d)}`;
  const time = `${pad(hour)}:${pad(m)}${seconds}${read.zone}`;
  const iso = { date, time, datetime: `${date}T${time}` }[kindOf(pattern)];
  return formatJavaDate(iso, pattern) === undefined ? undefined : iso;
}

/** What each letter stands for in the text. A name counts as its position, from 1. */
function scan(
  text: string,
  tokens: Token[],
): { numbers: Partial<Record<string, number>>; zone: string } | undefined {
  const numbers: Record<string, number> = {};
  let zone = '';
  let rest = text;
  for (const [index, token] of tokens.entries()) {
    let taken: string | undefined;
    if (typeof token === 'string') taken = rest.startsWith(token) ? token : undefined;
    else if (isNumber(token)) {
      // Two numbers with nothing between them are split by the width of the first.
      taken = /^\d+/.exec(rest.slice(0, isNumber(tokens[index + 1]) ? token.length : 9))?.[0];
      const isShortYear = token.letter === 'y' && token.length < 3 && taken?.length === 2;
      numbers[token.letter] = isShortYear ? fullYear(Number(taken)) : Number(taken);
    } else if (token.letter in NAMES) {
      const names = NAMES[token.letter];
      const forms = [...names, ...names.map((name) => name.slice(0, 3))];
      taken = forms.find((name) => rest.toLowerCase().startsWith(name.toLowerCase()));
      numbers[token.letter] = (forms.indexOf(taken ?? '') % names.length) + 1;
    } else {
      const match = (token.letter === 'X' && token.length === 1 ? SHORT_ZONE : ZONE).exec(rest);
      taken = match?.[0];
      zone = match?.[1] ? `${match[1]}:${match[2] ?? match[3] ?? '00'}` : 'Z';
    }
    if (taken === undefined) return undefined;
    rest = rest.slice(taken.length);
  }
  return rest.trim() ? undefined : { numbers, zone };
}

/** Java puts a two-digit year between 80 years ago and 20 years on. */
function fullYear(year: number): number {
  const earliest = new Date().getFullYear() - 80;
  return earliest + ((((year - earliest) % 100) + 100) % 100);
}
