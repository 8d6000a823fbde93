import type angular from 'angular';
import {
  fieldsOf,
  fromTimezone,
  isValidDate,
  localDate,
  MIDNIGHT,
  MINUTE_MS,
  offsetOf,
  toTimezone,
  utcDate,
  type Fields,
  type Timezone,
} from './clock';
import {
  codesFor,
  escapePattern,
  type Code,
  type CodeParser,
  type LocaleFormats,
  type ParsedFields,
} from './codes';
import { resolveFormat, tokensOf, type Token } from './format';

interface CompiledFormat {
  readonly tokens: readonly Token[];
  /** The names of its codes, in the order of the groups of `pattern`. */
  readonly codes: readonly string[];
  readonly pattern: RegExp;
}

const DEFAULT_FIELDS = { year: 1900, month: 0, date: 1, ...MIDNIGHT };

/** `uibDateParser`: reads and writes dates in the formats of AngularJS's `date` filter. */
export class DateParser {
  static readonly $inject = ['$locale', '$log', 'dateFilter'];

  private localeId?: string;
  private codes = new Map<string, Code>();
  private readonly overrides = new Map<string, CodeParser>();
  private readonly formats = new Map<string, CompiledFormat>();

  constructor(
    private readonly $locale: angular.ILocaleService,
    private readonly $log: angular.ILogService,
    private readonly dateFilter: angular.IFilterDate,
  ) {
    this.init();
  }

  /** Reads the names of months and days from `$locale`. It runs again whenever the locale's id has changed. */
  init(): void {
    this.localeId = this.$locale.id;
    this.codes = codesFor(this.locale);
    this.formats.clear();
  }

  getParser(code: string): CodeParser | null {
    return this.overrides.get(code) ?? this.codes.get(code)?.parser ?? null;
  }

  overrideParser(code: string, parser: CodeParser): void {
    if (typeof parser === 'function') this.overrides.set(code, parser);
  }

  /** The text for a date; empty for anything else. */
  filter(date: unknown, format?: string): string {
    if (!isValidDate(date) || !format) return '';
    const { tokens } = this.compile(format);
    return tokens.map(({ text, isCode }) => (isCode ? this.formatCode(date, text) : text)).join('');
  }

  /** The date for a text, or `undefined`. What the format leaves out comes from `baseDate`. */
  parse(input: unknown, format?: string, baseDate?: unknown): unknown {
    if (typeof input !== 'string' || !format) return input;
    const { pattern, codes } = this.compile(format);
    const match = pattern.exec(input);
    if (!match) return undefined;

    const fields: ParsedFields = this.baseFields(baseDate);
    codes.forEach((code, index) => this.getParser(code)?.call(fields, match[index + 1]));
    return dateFrom(fields, codes);
  }

  toTimezone<T>(date: T, timezone?: Timezone): T | Date {
    return isValidDate(date) ? toTimezone(date, timezone) : date;
  }

  fromTimezone<T>(date: T, timezone?: Timezone): T | Date {
    return isValidDate(date) ? fromTimezone(date, timezone) : date;
  }

  convertTimezoneToLocal(date: Date, timezone: Timezone, reverse = false): Date {
    return new Date(reverse ? fromTimezone(date, timezone) : toTimezone(date, timezone));
  }

  timezoneToOffset(timezone: Timezone, fallback?: number): number | undefined {
    return offsetOf(timezone) ?? fallback;
  }

  addDateMinutes(date: Date, minutes: number): Date {
    return new Date(+date + minutes * MINUTE_MS);
  }

  private get locale(): LocaleFormats {
    return this.$locale.DATETIME_FORMATS as LocaleFormats;
  }

  private compile(given: string): CompiledFormat {
    if (this.$locale.id !== this.localeId) this.init();
    const format = resolveFormat(given, this.locale);
    let compiled = this.formats.get(format);
    if (!compiled) {
      const tokens = tokensOf(format);
      const codes = tokens.filter(({ isCode }) => isCode).map(({ text }) => text);
      const pattern = new RegExp(`^${tokens.map((token) => this.patternOf(token)).join('')}$`);
      compiled = { tokens, codes, pattern };
      this.formats.set(format, compiled);
    }
    return compiled;
  }

  private patternOf({ text, isCode }: Token): string {
    return isCode ? `(${this.codes.get(text)?.pattern ?? ''})` : escapePattern(text);
  }

  private formatCode(date: Date, code: string): string {
    if (code.startsWith('y')) {
      const year = String(Math.abs(date.getFullYear())).padStart(code.length, '0');
      return code === 'yy' ? year.slice(-2) : year;
    }
    // `M!` and `d!` are written as `MM` and `dd`.
    return this.dateFilter(date, code.replace('!', code[0]));
  }

  private baseFields(baseDate: unknown): Fields {
    if (isValidDate(baseDate)) return fieldsOf(baseDate);
    if (baseDate) this.$log.warn('uibDateParser.parse ignores a base date that is not a valid Date.');
    return { ...DEFAULT_FIELDS };
  }
}

/** Nothing for a day that the month lacks, or an hour that the clocks skip. */
function dateFrom(parsed: ParsedFields, codes: readonly string[]): Date | undefined {
  const fields = { ...parsed };
  if (fields.isAfternoon !== undefined && fields.hours <= 12) {
    fields.hours = (fields.hours % 12) + (fields.isAfternoon ? 12 : 0);
  }

  const lastDate = utcDate({
    ...DEFAULT_FIELDS,
    year: fields.year,
    month: fields.month + 1,
    date: 0,
  }).getUTCDate();
  const hasDate = codes.some((code) => code.startsWith('d'));
  if (!hasDate) fields.date = Math.min(fields.date, lastDate);
  if (fields.date < 1 || fields.date > lastDate) return undefined;

  if (fields.offset !== undefined) return new Date(+utcDate(fields) - fields.offset * MINUTE_MS);
  const date = localDate(fields);
  const hasHours = codes.some((code) => /^h/i.test(code));
  return hasHours && date.getHours() !== fields.hours ? undefined : date;
}
