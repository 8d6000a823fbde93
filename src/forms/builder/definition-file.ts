import { fill } from '../../core';
import { create } from '../../core/helpers/dom';
import type { FormDefinition } from '../form/definition';
import { toDefinition } from './definition-checks';
import { findSyntaxError, placeOf } from './json-syntax';
import type { BuilderOptions } from './texts';

const MAX_BYTES = 5_000_000;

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
  const encoding = encodingOf(bytes);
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
    throw new FileError('notJson', placeOf(json, findSyntaxError(json)));
  }
  return toDefinition(parsed, isType);
}

export function downloadDefinition(json: string): void {
  const href = URL.createObjectURL(new Blob([json], { type: 'application/json' }));
  create('a', { href, download: 'form.json' }).click();
  URL.revokeObjectURL(href);
}

function encodingOf([first, second]: Uint8Array): string {
  // JSON starts with an ASCII character, so in UTF-16 one of its two bytes is zero.
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** What to tell a person when `readDefinition` has failed for the file of this name. */
export function describeFailure(error: unknown, name: string, texts: BuilderOptions): string {
  if (error instanceof FileError) return fill(texts[error.reason], { name, ...error.place });
  return fill(texts.notDefinition, { name, problem: (error as Error).message });
}
