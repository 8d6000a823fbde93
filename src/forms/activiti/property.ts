import { isObject, show } from '../../core/errors';
import { toText } from '../../core/text';
import { readMoment, showMoment } from '../../values/dates';
import { hasLineBreaks } from '../../values/lines';
import { readNumber } from '../../values/numbers';
import type { FieldDefinition } from '../form/definition';
import { readLong } from '../form/inputs';
import { formatJavaDate, keepsDate } from './format-java-date';
import { hasZone, kindOf, PatternError } from './java-pattern';
import { parseJavaDate, zoneIn } from './parse-java-date';

export interface FormProperty {
  id: string;
  name?: string | null;
  type?: string | null;
  value?: unknown;
  readable?: boolean;
  writable?: boolean;
  required?: boolean;
  datePattern?: string | null;
  enumValues?: { id: string | number; name?: string | null }[] | null;
}

const TYPES = new Map(Object.entries({ long: 'long', double: 'number', boolean: 'checkbox' }));
const DOUBLE = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** Doubles that a number field cannot hold. */
const NOT_FINITE = /^(NaN|-?Infinity)$/;

/** A variable may hold anything, whatever its property's type. */
export function textOf(value: unknown): string {
  return isObject(value) && !(value instanceof Date) ? JSON.stringify(value) : toText(value);
}

export function isChoice({ type, enumValues }: FormProperty): boolean {
  return type === 'enum' || !!enumValues?.length;
}

export function controlFor(property: FormProperty): FieldDefinition {
  const { type, value, enumValues } = property;
  const text = textOf(value);
  if (isChoice(property))
    return {
      type: 'select',
      options: (enumValues ?? []).map(({ id, name }) => ({
        value: toText(id),
        label: textOf(name) || toText(id),
      })),
    };
  if (type === 'date' && !needsTextInput(property)) {
    const format = patternOf(property);
    const keeps = (shown: string): boolean =>
      shown === showMoment(kindOf(format), readDate(property)) || keepsDate(shown, format);
    return { type: kindOf(format), zoned: hasZone(format), storedAs: { format, keeps } };
  }
  const known = type === 'double' && NOT_FINITE.test(text) ? undefined : TYPES.get(type ?? '');
  return { type: known ?? (hasLineBreaks(text) ? 'textarea' : 'text') };
}

/** The value for the model. One that does not fit its type stays text. */
export function read(property: FormProperty): unknown {
  const { type, value } = property;
  const text = textOf(value);
  if (!text) return null;
  if (isChoice(property)) return text;
  if (type === 'boolean') return text.toLowerCase() === 'true';
  if (type === 'long') return readLong(text.trim()) ?? text;
  if (type === 'double' && DOUBLE.test(text.trim()) && isFinite(Number(text))) return Number(text);
  return (type === 'date' ? readDate(property) : undefined) ?? text;
}

/** The text to send for a value. Nothing if sending it would change a variable that nobody edited. */
export function write(property: FormProperty, value: unknown): string | undefined {
  const { type, value: before } = property;
  if (property.readable === false || value !== read(property)) return writeEdited(property, value);
  // The number lost digits when its JSON was parsed, so sending it back would change the variable.
  if (type === 'long' && typeof before === 'number' && Math.abs(before) > Number.MAX_SAFE_INTEGER)
    return undefined;
  const text = textOf(before);
  const needsPattern =
    type === 'date' && !needsTextInput(property) && !parseJavaDate(text, patternOf(property));
  const isExactNumber = typeof value === 'number' && 'value' in readNumber(text, 'en');
  return needsPattern || isExactNumber ? writeEdited(property, value) : text;
}

function writeEdited(property: FormProperty, value: unknown): string {
  const { type } = property;
  if (type === 'date' && !isChoice(property)) return writeDate(property, value);
  if (isObject(value)) throw new PatternError(`${show(value)} cannot be sent as text`);
  const text = toText(value);
  if (type === 'double' && isNaN(Number(value)) && value !== 'NaN')
    throw new PatternError(`${show(value)} is no number`);
  if (type !== 'long') return text;
  const long = typeof value === 'number' && !Number.isSafeInteger(value) ? undefined : readLong(text.trim());
  if (long === undefined) throw new PatternError(`${show(value)} is no exact whole number of 64 bits`);
  return toText(long);
}

function patternOf({ datePattern, value }: FormProperty): string {
  const pattern = toText(datePattern) || 'dd/MM/yyyy';
  // An engine that writes ZZ without a colon also reads it so.
  const text = textOf(value);
  return /[+-]\d{4}/.test(text) && !/[+-]\d\d:\d\d/.test(text) ? pattern.replace(/Z+/, 'Z') : pattern;
}

function isSupported(pattern: string): boolean {
  try {
    return !!kindOf(pattern);
  } catch {
    return false;
  }
}

/** Whether no date input can stand for it, because of its pattern or its value. */
function needsTextInput(property: FormProperty): boolean {
  return !isSupported(patternOf(property)) || (!!textOf(property.value) && !readDate(property));
}

function readDate(property: FormProperty): string | undefined {
  const { value } = property;
  const pattern = patternOf(property);
  if (!isSupported(pattern)) return undefined;
  // A variable that was set as text comes as it is, whatever the pattern: often in ISO form.
  return parseJavaDate(textOf(value), pattern) ?? parseJavaDate(toJavaDate(value, pattern) ?? '', pattern);
}

function writeDate(property: FormProperty, value: unknown): string {
  const pattern = patternOf(property);
  if (needsTextInput(property) && typeof value === 'string') {
    const isIso = /^\d{4}-\d\d-\d\d(T[-+:.\dZ]+)?$/.test(value) && isSupported(pattern);
    return (isIso && !parseJavaDate(value, pattern) ? toJavaDate(value, pattern) : undefined) ?? value;
  }
  const text = toJavaDate(value, pattern, zoneIn(textOf(property.value), pattern));
  if (text !== undefined) return text;
  throw new PatternError(`${show(value)} is no date such as "2024-03-01" that ${show(pattern)} can hold`);
}

/**
 * What the form shows for a `Date` or an ISO text, in the pattern. An offset stays if the pattern has room for it.
 * A day has no offset of its own, and gets `dayZone`.
 */
function toJavaDate(value: unknown, pattern: string, dayZone = ''): string | undefined {
  const kind = kindOf(pattern);
  const given = typeof value === 'string' ? value.replace(/(T.*[+-]\d\d)(\d\d)$/, '$1:$2') : value;
  const format = (iso: unknown): string | undefined =>
    typeof iso === 'string' && keepsDate(iso, pattern) ? formatJavaDate(iso, pattern) : undefined;
  const shown = showMoment(kind, given);
  if (formatJavaDate(shown, pattern) === undefined) return undefined;
  if (!hasZone(pattern)) return format(shown);
  if (kind === 'date') return format(`${shown}T00:00${dayZone}`);
  const hasOffset = typeof given === 'string' && /:.*[Z+-]/.test(given);
  return format(hasOffset ? given : readMoment(kind, shown, undefined, true));
}
