import { checkForm, fieldListOf } from '../form/check-definition';
import type { FormDefinition } from '../form/definition';
import { isRecord } from '../form/json';

export const MAX_BYTES = 5_000_000;

/** Why a file cannot be read, as a key of the builder's texts and the place. */
export class FileError extends Error {
  constructor(
    readonly reason: 'notJson' | 'notText' | 'tooLarge',
    readonly place: { line?: number; column?: number } = {},
  ) {
    super(reason);
  }
}

/** UTF-8 or UTF-16, with or without a byte-order mark. Any other encoding is refused, not guessed. */
export function decode(bytes: Uint8Array): string {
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
  throw new FileError('notText', placeOf(lossy, Math.max(0, lossy.indexOf('\ufffd'))));
}

/** Reads a saved definition, or a bare list of fields. What this release does not know in it is kept. */
export function parseDefinition(text: string, isType: (type: string) => boolean): FormDefinition {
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
  const fields = [...fieldListOf(given)];
  checkForm({ type: 'group', fields }, undefined, isType);
  return { ...(isRecord(given) ? given : {}), version: 1, fields };
}

function placeOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** Where a text stops being JSON. Browsers do not all say. */
function faultIn(text: string): number {
  const token =
    /[ \t\r\n]*(?:([{}[\]:,])|("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null))?/y;
  const closers: string[] = [];
  // What may come next: k a key, v a value, or that punctuation.
  let allowed = 'v';
  for (;;) {
    const [, mark, string, literal] = token.exec(text) ?? [];
    const read = mark ?? string ?? literal ?? '';
    const kind = string && allowed.includes('k') ? 'k' : !mark || '{['.includes(mark) ? 'v' : mark;
    if (!read || !allowed.includes(kind)) return token.lastIndex - read.length;
    if (mark === '{' || mark === '[') closers.push(mark === '{' ? '}' : ']');
    else if (mark === '}' || mark === ']') closers.pop();
    const closer = closers.at(-1) ?? '';
    if (mark === '{' || mark === '[') allowed = (mark === '{' ? 'k' : 'v') + closer;
    else if (mark === ',') allowed = closer === '}' ? 'k' : 'v';
    else allowed = kind === 'k' ? ':' : mark === ':' ? 'v' : closer && `,${closer}`;
  }
}
