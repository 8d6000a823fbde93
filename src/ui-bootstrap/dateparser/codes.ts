import type angular from 'angular';
import type { Fields } from './clock';

export interface ParsedFields extends Fields {
  isAfternoon?: boolean;
  /** Minutes ahead of UTC, if the text says. */
  offset?: number;
}

/** Stores the text that a code matched. Applications replace one through `overrideParser`. */
export type CodeParser = (this: ParsedFields, text: string) => void;

export interface Code {
  /** A regular expression with no capturing group. */
  readonly pattern: string;
  parser: CodeParser;
}

export type LocaleFormats = angular.ILocaleDateTimeFormatDescriptor & {
  STANDALONEMONTH?: string[];
  ERAS: string[];
  ERANAMES: string[];
  FIRSTDAYOFWEEK: number;
};

/** Two digits up to this are a year of the 2000s, as in POSIX. */
const LAST_SHORT_YEAR = 68;

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function code(pattern: string, read?: (text: string) => Partial<ParsedFields>): Code {
  return {
    pattern,
    parser(text) {
      Object.assign(this, read?.(text));
    },
  };
}

function oneOf(names: readonly string[]): string {
  return names.map(escapePattern).join('|');
}

function number(field: keyof Fields, pattern: string): Code {
  return code(pattern, (text) => ({ [field]: Number(text) }));
}

function monthNumber(pattern: string): Code {
  return code(pattern, (text) => ({ month: Number(text) - 1 }));
}

function monthName(names: readonly string[]): Code {
  return code(oneOf(names), (text) => ({ month: names.indexOf(text) }));
}

function readShortYear(text: string): Partial<Fields> {
  const year = Number(text);
  return { year: year + (year <= LAST_SHORT_YEAR ? 2000 : 1900) };
}

function readOffset(text: string): Partial<ParsedFields> {
  const minutes = Number(text.slice(1, 3)) * 60 + Number(text.slice(3));
  return { offset: text.startsWith('-') ? -minutes : minutes };
}

/** The format codes. Weekdays, weeks and eras must be well formed, but do not affect the date. */
export function codesFor(locale: LocaleFormats): Map<string, Code> {
  const meridians = [...locale.AMPMS, 'AM', 'PM'];
  const era = oneOf(locale.ERAS);
  return new Map(
    Object.entries({
      yyyy: number('year', '\\d{4}'),
      yy: code('\\d\\d', readShortYear),
      y: number('year', '\\d{1,4}'),
      MMMM: monthName(locale.MONTH),
      MMM: monthName(locale.SHORTMONTH),
      LLLL: monthName(locale.STANDALONEMONTH ?? locale.MONTH),
      MM: monthNumber('0[1-9]|1[0-2]'),
      'M!': monthNumber('0?[1-9]|1[0-2]'),
      M: monthNumber('1[0-2]|[1-9]'),
      dd: number('date', '[0-2]\\d|3[01]'),
      'd!': number('date', '[0-2]?\\d|3[01]'),
      d: number('date', '[12]?\\d|3[01]'),
      EEEE: code(oneOf(locale.DAY)),
      EEE: code(oneOf(locale.SHORTDAY)),
      HH: number('hours', '[01]\\d|2[0-3]'),
      H: number('hours', '1?\\d|2[0-3]'),
      hh: number('hours', '0\\d|1[0-2]'),
      h: number('hours', '\\d|1[0-2]'),
      mm: number('minutes', '[0-5]\\d'),
      m: number('minutes', '[1-5]?\\d'),
      sss: number('milliseconds', '\\d{3}'),
      ss: number('seconds', '[0-5]\\d'),
      s: number('seconds', '[1-5]?\\d'),
      a: code(oneOf(meridians), (text) => ({ isAfternoon: meridians.indexOf(text) % 2 === 1 })),
      Z: code('[+-]\\d{4}', readOffset),
      ww: code('[0-4]\\d|5[0-3]'),
      w: code('[1-4]?\\d|5[0-3]'),
      GGGG: code(oneOf(locale.ERANAMES)),
      GGG: code(era),
      GG: code(era),
      G: code(era),
    }),
  );
}
