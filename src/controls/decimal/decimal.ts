import angular from 'angular';
import { type Bindings, Directive, type Requires } from '../../core';
import { isObject, show } from '../../core/errors';
import { toText } from '../../core/text';
import type { Model } from '../models';
import { describeError } from '../messages';
import { isExact, notationOf, parseDecimal, type Reading } from '../../values/decimal';
import { isStoredDecimal, readNumber, showNumber } from '../../values/numbers';
import { parseAgain, setCommittedViewValue } from '../../internals/ng-model';

/** As in SQL: `precision` digits in all, of which `scale` follow the decimal separator. */
export interface DecimalOptions {
  precision?: number;
  scale?: number;
  min?: number;
  max?: number;
}

/** Makes a text input hold a number with a limited count of digits, typed as the locale has it. */
export class Decimal extends Directive {
  static readonly selector = '[jn-decimal]';
  // Its $postLink comes after the input's, so its formatter runs first.
  static readonly priority = 2;
  static readonly require = { model: 'ngModel' } satisfies Requires<Decimal>;
  static readonly bindings = { read: '&jnDecimal' } satisfies Bindings<Decimal>;

  /** `{precision, scale}`, and optionally `min` and `max`. With a precision but no scale, the scale is 0. */
  read!: () => DecimalOptions | undefined;

  readonly model!: Model;

  /** The locale that the text is written in. */
  private textLocale = this.locale;
  /** The value that the caller gave. Its text gives it back as it was. */
  private opened: unknown;
  /** Servers often send decimals as text, and an edit of one stays text. */
  private isText = false;

  $postLink(): void {
    const { model, element } = this;
    if (this.attrs.type === 'number')
      throw this.error('bad-decimal', 'needs a text input. Remove type="number".');
    if (!element.hasAttribute('inputmode')) element.inputMode = 'decimal';
    model.$parsers.unshift((text: unknown) => this.valueFor(text));
    model.$formatters.push((value: unknown) => {
      this.opened = value;
      if (value != null && value !== '') this.isText = isStoredDecimal(value);
      return this.format(value);
    });
    model.$validators.decimal = (_, text: unknown) => this.fits(this.reading(text));
    model.$validators.min = (value: unknown) => this.within('min', value);
    model.$validators.max = (value: unknown) => this.within('max', value);
    this.listen(element, 'compositionupdate', (event) => this.keepComposing(event), { digest: 'never' });
    this.onOptionsChange(() => this.followLocale());
    if (!this.attrs.jnDecimal) return;
    let started = false;
    this.watchCollection(this.parse('jnDecimal'), (options: unknown) => {
      // ngModel checks the first value itself, and leaves the model alone if that fails.
      if (started) model.$validate();
      started = true;
      this.checkOptions(options);
    });
  }

  /** jQuery's events lack the draft, so ng-model takes each update for the end, and would parse the draft. */
  private keepComposing({ data }: CompositionEvent): void {
    const input = angular.element(this.element);
    if (data && 'jquery' in input) input.triggerHandler('compositionstart');
  }

  private checkOptions(options: unknown): void {
    const { precision = Infinity, scale = 0 } = this.limits;
    const isCount = (count: number): boolean => count >= 0 && Math.floor(count) === count;
    const isShaped = options == null || isObject(options);
    if (isShaped && isCount(scale) && isCount(precision) && precision >= Math.max(scale, 1)) return;
    const got = isShaped ? `the precision ${precision} and the scale ${scale}` : show(options);
    throw this.error('bad-decimal', `got ${got}. Write {precision: 5, scale: 2}.`);
  }

  private get limits(): DecimalOptions {
    const given = Object.entries(this.read() ?? {}).filter(([, value]) => value != null && value !== '');
    return Object.fromEntries(given.map(([name, value]) => [name, Number(value)]));
  }

  private reading(text: unknown): Reading | undefined {
    return toText(text).trim() ? parseDecimal(toText(text), notationOf(this.textLocale)) : undefined;
  }

  private format(value: unknown): unknown {
    return showNumber(value, this.textLocale) ?? value;
  }

  private isUnedited(text: unknown): boolean {
    return toText(text).trim() === toText(this.format(this.opened)).trim();
  }

  private valueFor(text: unknown): unknown {
    if (this.isUnedited(text)) return this.opened ?? null;
    const reading = this.reading(text);
    if (!reading || 'problem' in reading) return null;
    const read = readNumber(toText(text), this.textLocale, this.isText);
    return 'value' in read ? read.value : null;
  }

  private fits(reading: Reading | undefined): boolean {
    if (!reading) return true;
    const { precision, scale = precision === undefined ? Infinity : 0 } = this.limits;
    const whole = (precision ?? Infinity) - (precision === undefined ? 0 : scale);
    const variant = 'problem' in reading ? `decimal${reading.problem}` : scale ? undefined : 'decimalWhole';
    const example = this.format(Number('1234'.slice(0, whole) + (scale ? '.5' : '')));
    // A JavaScript number holds 15 digits for certain.
    const most = this.isText && precision ? precision : 15;
    describeError(this.model, 'decimal', {
      variant,
      values: { precision, whole: Math.min(whole, most), scale: Math.min(scale, most), example },
    });
    return (
      'value' in reading &&
      reading.whole.length <= whole &&
      reading.fraction.length <= scale &&
      (this.isText || isExact(reading))
    );
  }

  private within(key: 'min' | 'max', value: unknown): boolean {
    const limit = this.limits[key];
    if (limit === undefined || value == null || value === '') return true;
    describeError(this.model, key, { values: { [key]: this.format(limit) } });
    return key === 'min' ? !(Number(value) < limit) : !(Number(value) > limit);
  }

  private followLocale(): void {
    const { model } = this;
    if (this.locale === this.textLocale) return;
    const text: unknown = model.$viewValue;
    const isBlank = !this.reading(text);
    const read = this.isUnedited(text)
      ? { value: this.opened }
      : readNumber(toText(text), this.textLocale, true);
    this.textLocale = this.locale;
    if (isBlank) return;
    if ('problem' in read) return parseAgain(model);
    model.$viewValue = this.format(read.value);
    setCommittedViewValue(model, model.$viewValue);
    model.$render();
    // The numbers in its message follow too.
    if (model.$invalid) model.$validate();
  }
}
