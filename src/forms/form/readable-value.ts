import { sameItems } from '../../core/helpers/same';
import { fill } from '../../core';
import { isObject } from '../../core/errors';
import { toText } from '../../core/text';
import { showMoment } from '../../values/dates';
import { isStoredDecimal, showNumber } from '../../values/numbers';
import { sameJson } from './json';
import type { Leaf } from './leaf';
import { formOptions } from './texts';

const MOMENTS: Partial<Record<string, Intl.DateTimeFormatOptions>> = {
  date: { dateStyle: 'medium' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
};

const known = new WeakMap<Leaf, { inputs: unknown[]; text: string }>();

/** A field's value as the read-only view shows it. */
export function readableValue(leaf: Leaf): string {
  const { value, options, form } = leaf;
  const inputs = [options, form.epoch, value instanceof Date && +value, ...[value].flat()];
  const before = known.get(leaf);
  if (before && sameItems(inputs, before.inputs)) return before.text;
  const values = Array.isArray(value) && leaf.type !== 'json' ? value : [value];
  const text =
    values.map((one) => describe(leaf, one)).join(', ') || fill(form.options(formOptions).none, {});
  known.set(leaf, { inputs, text });
  return text;
}

function describe({ type, options, form, definition }: Leaf, value: unknown): string {
  const texts = form.options(formOptions);
  const option = options.find((other) => sameJson(value, other.value));
  if (option) return option.label;
  if (type === 'checkbox' || typeof value === 'boolean') return fill(value ? texts.yes : texts.no, {});
  if (value == null || value === '') return '';
  if (type === 'password') return '••••••••';
  // Read and written as UTC, which leaves the wall clock as it is.
  const moment = new Date(MOMENTS[type] ? `${showMoment(type, value)}${type === 'date' ? '' : 'Z'}` : NaN);
  if (!isNaN(+moment)) return moment.toLocaleString(form.locale, { ...MOMENTS[type], timeZone: 'UTC' });
  if (type === 'time') return showMoment(type, value);
  if (value instanceof File) return value.name;
  if (/^(number|decimal)$/.test(type) && isStoredDecimal(value)) return showNumber(value, form.locale) ?? '';
  if (typeof value === 'number' && type !== 'decimal' && !definition.scale)
    return showNumber(value, form.locale) ?? toText(value);
  if (typeof value === 'number')
    return value.toLocaleString(form.locale, {
      useGrouping: type === 'decimal',
      minimumFractionDigits: Math.min(Math.max(definition.scale ?? 0, 0), 20),
      maximumFractionDigits: 20,
    });
  return isObject(value) ? JSON.stringify(value, null, 2) : toText(value);
}
