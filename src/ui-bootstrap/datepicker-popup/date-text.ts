import type angular from 'angular';
import type { PickerOptions } from '../datepicker/options';
import { dateOn, dayOf, fromTimezone, isValidDate, toDate, toTimezone } from '../dateparser/clock';
import type { LocaleFormats } from '../dateparser/codes';
import type { DateParser } from '../dateparser/date-parser';
import { hasOffset, resolveFormat, withFullYear } from '../dateparser/format';

const ISO_START = /^\d{4}-\d\d-\d\d(T|$)/;

/** Turns the model's date into the input's text and back, in the model's time zone. */
export class DateText {
  format = '';

  constructor(
    private readonly dateParser: DateParser,
    private readonly $locale: angular.ILocaleService,
    private readonly options: PickerOptions,
    private readonly getAltFormats: () => readonly string[],
  ) {}

  /** Shows the whole year where two digits would be read as another century. */
  write(date: Date): string {
    const { dateParser, format, fullYearFormat } = this;
    const local = hasOffset(format) ? date : fromTimezone(date, this.options.timezone);
    const text = dateParser.filter(local, format);
    if (fullYearFormat === this.resolvedFormat) return text;
    const readBack = dateParser.parse(text, format, local);
    const isSameYear = isValidDate(readBack) && readBack.getFullYear() === local.getFullYear();
    return isSameYear ? text : dateParser.filter(local, fullYearFormat);
  }

  /** What the format leaves out, such as the time of day, comes from `base`. */
  read(text: string, base?: Date): Date | undefined {
    const { timezone } = this.options;
    const localBase = base && fromTimezone(base, timezone);
    for (const format of [this.format, ...this.getAltFormats(), this.fullYearFormat]) {
      const parsed = this.dateParser.parse(text, format, localBase);
      if (!isValidDate(parsed)) continue;
      if (hasOffset(format)) return parsed;
      const local = localBase ? this.inHalfOfDay(parsed, localBase, format) : parsed;
      // The browser's clocks may skip the time of day that the model's time zone has.
      const atSameTime = dateOn(dayOf(local), base, timezone);
      return +fromTimezone(atSameTime, timezone) === +local ? atSameTime : toTimezone(local, timezone);
    }
    return undefined;
  }

  /** A model may hold a text too: in one of the formats, or ISO. No other text is guessed at. */
  readModel(value: unknown): Date | undefined {
    if (isValidDate(value)) return value;
    if (typeof value !== 'string') return toDate(value);
    return this.read(value) ?? (ISO_START.test(value) ? toDate(value, this.options.timezone) : undefined);
  }

  /** A format with `h` and no `a` leaves out whether it is morning or afternoon. */
  private inHalfOfDay(date: Date, base: Date, format: string): Date {
    const moved = new Date(date);
    moved.setHours((date.getHours() % 12) + (base.getHours() < 12 ? 0 : 12));
    return this.dateParser.filter(moved, format) === this.dateParser.filter(date, format) ? moved : date;
  }

  private get resolvedFormat(): string {
    return resolveFormat(this.format, this.$locale.DATETIME_FORMATS as LocaleFormats);
  }

  private get fullYearFormat(): string {
    return withFullYear(this.resolvedFormat);
  }
}
