import { isObject } from '../../core/errors';
import { readPath } from '../../interaction/paths';
import { showMoment } from '../../values/dates';
import { notationOf } from '../../values/decimal';
import { hasLineBreaks } from '../../values/lines';
import { isStoredDecimal, type NumberProblem } from '../../values/numbers';
import { readValue, showValue, type ValueType } from '../../values/value-text';

export const COLUMN_TYPES = ['text', 'textarea', 'number', 'date', 'datetime', 'time', 'boolean'] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];

const MAX_JSON_DEPTH = 20;
const DAY_MS = 86_400_000;

export type CellReading = { readonly value: unknown } | { readonly problem: NumberProblem };

/** One cell's value on its way to a text and back. */
export interface CellValue {
  readonly type: ColumnType | 'json';
  readonly text: string;
  read(text: string): CellReading;
}

export function isBlank(value: unknown): boolean {
  return value == null || value === '';
}

/** How to edit a value. `sample` is the value itself, or for a blank one another of its column. */
export function typeOf(sample: unknown, stated?: ColumnType): CellValue['type'] {
  if (isObject(sample) && !(sample instanceof Date)) return 'json';
  if (stated === 'boolean' && !isBlank(sample) && typeof sample !== 'boolean') return typeOf(sample);
  if (stated && stated !== 'text') return stated;
  if (hasLineBreaks(sample)) return 'textarea';
  if (stated) return stated;
  if (typeof sample === 'boolean') return 'boolean';
  if (typeof sample === 'number' || typeof sample === 'bigint') return 'number';
  return sample instanceof Date ? 'date' : 'text';
}

export function cellValue(
  before: unknown,
  sample: unknown,
  type: CellValue['type'],
  locale: string,
): CellValue {
  if (type === 'json') {
    const text = isBlank(before) ? '' : JSON.stringify(before);
    return { type, text, read: (typed) => readJson(typed, Array.isArray(sample)) };
  }
  const valueType: ValueType = type === 'textarea' || type === 'boolean' ? 'text' : type;
  const like = isBlank(before) ? blankLike(sample, valueType) : before;
  const format = { type: valueType, locale, like: typeof like === 'bigint' ? String(like) : like };
  const read = (typed: string): CellReading => {
    const isDecimalText = isStoredDecimal(like) && (type === 'number' || like.includes('.'));
    const decimal = isDecimalText ? storedDecimal(typed, locale) : undefined;
    if (decimal) return { value: decimal };
    const reading = readValue(typed, before, format);
    if (typeof like !== 'bigint' || 'problem' in reading || typeof reading.value !== 'string') return reading;
    return /^-?\d+$/.test(reading.value) ? { value: BigInt(reading.value) } : { problem: 'inexact' };
  };
  return { type, text: showValue(before, format), read };
}

/** Whether an edit can be written with no loss: JSON holds the whole value, and nothing else is in its way. */
export function canEdit(row: unknown, field: string, value: unknown): boolean {
  if (!isObject(row)) return false;
  if (isObject(value)) return value instanceof Date || isJson(value, MAX_JSON_DEPTH);
  const path = field.split('.');
  const holders = path.slice(1).map((_, index) => readPath(row, path.slice(0, index + 1)));
  return typeof value !== 'function' && holders.every((holder) => isBlank(holder) || isObject(holder));
}

/** A blank cell takes the kind of another value in its column, but not that value's time of day. */
function blankLike(sample: unknown, type: ValueType): unknown {
  if (type !== 'date' && type !== 'datetime') return sample;
  if (typeof sample === 'string') return type === 'date' ? showMoment(type, sample) : sample;
  const isUtcDay = Number(sample ?? NaN) % DAY_MS === 0;
  const midnight = isUtcDay ? new Date(0) : new Date(2000, 0, 1);
  return typeof sample === 'number' ? +midnight : midnight;
}

/** A plain decimal in the locale's notation, with a point and with all its zeros. */
function storedDecimal(typed: string, locale: string): string | undefined {
  const parts = typed.trim().split(notationOf(locale).decimal);
  const text = parts.join('.');
  return parts.length === 2 && isStoredDecimal(text) ? text : undefined;
}

function readJson(text: string, isArray: boolean): CellReading {
  if (!text.trim()) return { value: null };
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) && Array.isArray(value) === isArray ? { value } : { problem: 'unreadable' };
  } catch {
    return { problem: 'unreadable' };
  }
}

function isJson(value: unknown, depth: number, seen = new Set<unknown>()): boolean {
  if (typeof value === 'number') return isFinite(value);
  if (!isObject(value)) return value === null || typeof value === 'string' || typeof value === 'boolean';
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  if (!isPlain || !depth || seen.has(value)) return false;
  seen.add(value);
  return Object.values(value).every((inner) => isJson(inner, depth - 1, seen));
}
