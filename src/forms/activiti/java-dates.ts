/** A run of one pattern letter, or literal text. */
type Token = { readonly letter: string; readonly length: number } | string;

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const KNOWN = 'yMdHkhKmsSaEXZ';

export class PatternError extends Error {}

function tokensOf(pattern: string): Token[] {
  return [...pattern.matchAll(/'((?:[^']|'')*)'|([a-z])\2*|[^]/gi)].map(([text, quoted, letter]) => {
    if (letter && !KNOWN.includes(letter)) throw new PatternError(`the letter ${letter} is not supported`);
    if (letter) return { letter, length: text.length };
    return quoted === undefined ? text : quoted.replace(/''/g, "'") || "'";
  });
}

export function hasTime(pattern: string): boolean {
  return tokensOf(pattern).some((token) => typeof token !== 'string' && 'HkhKms'.includes(token.letter));
}

export function hasZone(pattern: string): boolean {
  return tokensOf(pattern).some((token) => typeof token !== 'string' && 'XZ'.includes(token.letter));
}

/** Writes `2024-03-01`, or `2024-03-01T09:30` with an optional zone, in a `SimpleDateFormat` pattern. */
export function formatJavaDate(iso: string, pattern: string): string | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:T([\d:.]+)(Z|[+-]\d\d:\d\d)?)?$/.exec(iso) ?? [];
  // As UTC, which leaves the wall clock as it is.
  const date = new Date(`${day}T${time}Z`);
  if (isNaN(+date) || date.toISOString().slice(0, 10) !== day) return undefined;
  const hour = date.getUTCHours();
  const offset = zone === 'Z' ? '+00:00' : zone;
  const numbers: Record<string, number> = {
    y: date.getUTCFullYear(),
    M: date.getUTCMonth() + 1,
    d: date.getUTCDate(),
    H: hour,
    k: hour || 24,
    h: hour % 12 || 12,
    K: hour % 12,
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
    S: date.getUTCMilliseconds(),
  };
  const write = (token: Token): string => {
    if (typeof token === 'string') return token;
    const { letter, length } = token;
    const name =
      letter === 'E' ? DAYS[date.getUTCDay()] : letter === 'M' && length > 2 && MONTHS[date.getUTCMonth()];
    if (name) return length > 3 ? name : name.slice(0, 3);
    if (letter === 'a') return hour < 12 ? 'AM' : 'PM';
    if (letter === 'X' && offset === '+00:00') return 'Z';
    if (letter === 'X' && length !== 2) return length === 1 ? offset.slice(0, 3) : offset;
    if (letter === 'X' || letter === 'Z') return offset.replace(':', '');
    return String(letter === 'y' && length === 2 ? numbers.y % 100 : numbers[letter]).padStart(length, '0');
  };
  return tokensOf(pattern).map(write).join('');
}

/** The reverse of `formatJavaDate`. Nothing if the text departs from the pattern, or names no real day. */
export function parseJavaDate(text: string, pattern: string): string | undefined {
  const tokens = tokensOf(pattern);
  const source = tokens.map((token, index) => {
    if (typeof token === 'string') return `(${token.replace(/[^\w\s]/g, '\\$&')})`;
    const { letter, length } = token;
    if ('XZ'.includes(letter)) return '(Z|[+-]\\d\\d(?::?\\d\\d)?)';
    if ('aE'.includes(letter) || (letter === 'M' && length > 2)) return '([a-z]{2,9})';
    // Only the width parts two numbers that touch.
    return typeof tokens[index + 1] === 'object' ? `(\\d{${length}})` : '(\\d{1,4})';
  });
  const match = new RegExp(`^${source.join('')}$`, 'i').exec(text.trim());
  if (!match) return undefined;
  const read: Partial<Record<string, string>> = {};
  tokens.forEach((token, index) => typeof token === 'object' && (read[token.letter] = match[index + 1]));
  const { y = '1970', M = '1', d = '1', m = '0', s = '0', S = '0', a = '' } = read;
  const month = Number(M) || MONTHS.findIndex((name) => name.toLowerCase().startsWith(M.toLowerCase())) + 1;
  const hour =
    (read.H ?? read.k)
      ? Number(read.H ?? Number(read.k) % 24)
      : (Number(read.h ?? read.K ?? 0) % 12) + (/^p/i.test(a) ? 12 : 0);
  const two = (value: number | string): string => String(Number(value)).padStart(2, '0');
  const zone = (read.X ?? read.Z ?? '')
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours: string, minutes = '00') => `${hours}:${minutes as string}`)
    .toUpperCase();
  const seconds =
    Number(s) || Number(S) || zone ? `:${two(s)}${Number(S) ? `.${S.padStart(3, '0')}` : ''}` : '';
  const time = hasTime(pattern) ? `T${two(hour)}:${two(m)}${seconds}${zone}` : '';
  const iso = `${String(y.length === 2 ? fullYear(Number(y)) : Number(y)).padStart(4, '0')}-${two(month)}-${two(d)}${time}`;
  return formatJavaDate(iso, pattern) === undefined ? undefined : iso;
}

/** Java puts a two-digit year between 80 years ago and 20 years on. */
function fullYear(year: number): number {
  const earliest = new Date().getFullYear() - 80;
  return earliest + ((((year - earliest) % 100) + 100) % 100);
}
