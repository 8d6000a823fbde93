import { isObject } from '../../core/errors';
import { isThenable } from '../../core/helpers/replies';
import { readKey } from '../../interaction/paths';
import {
  bad,
  checkCondition,
  checkField,
  checkForm,
  fieldListOf,
  MAX_DEPTH,
  MAX_FIELDS,
  tooLarge,
} from '../form/check-definition';
import type { FieldDefinition, FormDefinition } from '../form/definition';
import { copyJson, isRecord } from '../form/json';
import { childrenOf, holdsFields } from './field-tree';

const MAX_BYTES = 5_000_000;

/** A date in any other form would show as none. */
const MOMENTS = new Map<unknown, [RegExp, string]>([
  ['date', [/^\d{4}-\d\d-\d\d/, '2024-03-01']],
  ['time', [/^\d\d:\d\d/, '09:30']],
  ['datetime', [/^\d{4}-\d\d-\d\dT\d\d:\d\d/, '2024-03-01T09:30']],
]);

/** Why a file cannot be read, as a key of the builder's texts and the place. */
export class FileError extends Error {
  constructor(
    readonly reason: 'notJson' | 'notText' | 'tooLarge',
    readonly place: { line?: number; column?: number } = {},
  ) {
    super(reason);
  }
}

/** A file that is too large is refused unread. */
export async function readDefinition(file: Blob, isType: (type: string) => boolean): Promise<FormDefinition> {
  if (file.size > MAX_BYTES) throw new FileError('tooLarge');
  return parseDefinition(decode(new Uint8Array(await file.arrayBuffer())), isType);
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Any other encoding is refused, not guessed. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // JSON starts with an ASCII character, so in UTF-16 one of its two bytes is zero.
  const encoding =
    first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below, with the place.
  }
  const lossy = new TextDecoder(encoding).decode(bytes);
  throw new FileError('notText', placeOf(lossy, Math.max(0, lossy.search(/[\0\ufffd]/))));
}

/** Reads a saved definition, or a bare list of fields. What this release does not know in it is kept. */
function parseDefinition(text: string, isType: (type: string) => boolean): FormDefinition {
  const json = text.replace(/^\ufeff/, '');
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch {
    throw new FileError('notJson', placeOf(json, faultIn(json)));
  }
  return toDefinition(parsed, isType);
}

export function toDefinition(given: unknown, isType: (type: string) => boolean): FormDefinition {
  const whole = { version: 1 as const, ...(isRecord(given) ? given : {}), fields: [...fieldListOf(given)] };
  checkJson(whole, '', 0);
  checkDefinition(whole.fields, isType);
  return copyJson(whole);
}

/** Throws if a field is faulty, or if there are too many fields or levels. */
export function checkDefinition(fields: FieldDefinition[], isType: (type: string) => boolean): void {
  checkForm({ type: 'group', fields }, undefined, isType);
  let count = 0;
  const visit = (field: FieldDefinition, path: string, isRow = false): void => {
    // The list shows hidden fields too.
    if (++count > MAX_FIELDS) throw tooLarge(path, false);
    checkSettings(field, path, isRow);
    if (isRecord(field.item)) visit(field.item, `${path}.item`, true);
    childrenOf(field).forEach((child, index) => visit(child, `${path}.fields[${index}]`));
  };
  fields.forEach((field, index) => visit(field, `fields[${index}]`));
}

/** What a `$resource` holds so far, without its own members. Any other value is as it is. */
export function withoutResource(given: unknown): unknown {
  if (!isRecord(given) || !isThenable(given.$promise)) return given;
  const entries = Object.entries(given).filter(([key]) => !/^\$(promise|resolved|cancelRequest)$/.test(key));
  return entries.length ? Object.fromEntries(entries) : [];
}

/** Checks one field, and also for what a form would find only once it shows. */
export function checkSettings(field: FieldDefinition, path: string, isRow = false): void {
  checkField(field, path, isRow);
  if (field.fields != null && !holdsFields(field))
    throw bad(`${path}.fields`, field.fields, 'Only a group, or a repeat without an item, holds fields');
  for (const name of ['minLength', 'maxLength', 'precision', 'scale', 'minItems', 'maxItems'] as const) {
    const count = field[name] ?? 0;
    if (count < 0 || !Number.isInteger(count))
      throw bad(`${path}.${name}`, count, 'Give a whole number from 0');
  }
  if ((field.precision ?? Infinity) < Math.max(field.scale ?? 0, 1))
    throw bad(`${path}.precision`, field.precision, 'Give at least 1, and no less than the scale');
  const moment = MOMENTS.get(field.type);
  for (const name of ['default', 'min', 'max'] as const) {
    const value = field[name];
    if (moment && typeof value === 'string' && value && !moment[0].test(value))
      throw bad(`${path}.${name}`, value, `Write it as "${moment[1]}"`);
  }
  if (Array.isArray(field.options))
    field.options.forEach((option, at) =>
      checkCondition(readKey(option, 'shown'), `${path}.options[${at}].shown`, 0),
    );
}

/** Refuses what saving would lose, such as a function or a RegExp, and what is too deep to save. */
function checkJson(value: unknown, path: string, depth: number): void {
  if (depth > MAX_DEPTH * 4) throw tooLarge(path, true);
  if (
    typeof value === 'function' ||
    value instanceof RegExp ||
    (typeof value === 'number' && !isFinite(value))
  )
    throw bad(path, value, 'Give what JSON can hold');
  if (!isObject(value)) return;
  for (const key of Object.keys(value))
    checkJson(
      value[key],
      Array.isArray(value) ? `${path}[${key}]` : `${path && `${path}.`}${key}`,
      depth + 1,
    );
}

function placeOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** Its closing quote, or what is wrong before that. In steps, since one pattern overflows on a long string. */
function endOfString(text: string, start: number): number {
  const part = /[ !#-[\]-\uffff]{1,999}|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
  let end = (part.lastIndex = start);
  while (part.test(text)) end = part.lastIndex;
  return end;
}

/** Where a text stops being JSON. Browsers do not all say. */
function faultIn(text: string): number {
  const token =
    /[ \t\r\n]*(?:([{}[\]:,])|(")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null))?/y;
  const closers: string[] = [];
  // What may come next: k a key, v a value, or that punctuation.
  let allowed = 'v';
  for (;;) {
    const [, mark, string, literal] = token.exec(text) ?? [];
    const read = mark ?? string ?? literal ?? '';
    const kind = string && allowed.includes('k') ? 'k' : !mark || '{['.includes(mark) ? 'v' : mark;
    if (!read || !allowed.includes(kind)) return token.lastIndex - read.length;
    if (string) {
      const end = endOfString(text, token.lastIndex);
      if (text[end] !== '"') return end;
      token.lastIndex = end + 1;
    }
    if (mark === '{' || mark === '[') closers.push(mark === '{' ? '}' : ']');
    else if (mark === '}' || mark === ']') closers.pop();
    const closer = closers.at(-1) ?? '';
    if (mark === '{' || mark === '[') allowed = (mark === '{' ? 'k' : 'v') + closer;
    else if (mark === ',') allowed = closer === '}' ? 'k' : 'v';
    else allowed = kind === 'k' ? ':' : mark === ':' ? 'v' : closer && `,${closer}`;
  }
}
