import type { LocaleFormats } from './codes';

/** A format code such as `MM`, or text that stands for itself. */
export interface Token {
  readonly text: string;
  readonly isCode: boolean;
}

const QUOTED = /'(?:[^']|'')*'?/;
const CODE = /yyyy|yy|y|[Md]!|M{1,4}|LLLL|dd?|EEEE?|HH?|hh?|mm?|s{1,3}|a|Z|ww?|G{1,4}/;
const TOKEN = new RegExp(`(${QUOTED.source})|(${CODE.source})|[^]`, 'g');

/** Gives the locale's format for a name such as `shortDate`, and any other format as it is. */
export function resolveFormat(format: string, locale: LocaleFormats): string {
  const named = (locale as unknown as Record<string, unknown>)[format];
  return typeof named === 'string' ? named : format;
}

export function tokensOf(format: string): Token[] {
  return [...format.matchAll(TOKEN)].map(([text, quoted, code]) => ({
    text: quoted ? unquote(quoted) : text,
    isCode: !!code,
  }));
}

/** Whether the text of this format names its own time zone. */
export function hasOffset(format: string): boolean {
  return tokensOf(format).some(({ text, isCode }) => isCode && text === 'Z');
}

/** The same format, with four digits for a year that has two. */
export function withFullYear(format: string): string {
  return format.replace(TOKEN, (token) => (token === 'yy' ? 'yyyy' : token));
}

/** The same format, with the day of the month in `dayFormat`. */
export function withDayAs(format: string, dayFormat: string): string {
  return format.replace(TOKEN, (token) => (token.startsWith('d') ? dayFormat : token));
}

/** Two quotes stand for one, inside quoted text or alone. */
function unquote(quoted: string): string {
  if (quoted === "''") return "'";
  return quoted.slice(1).replace(/'('?)/g, '$1');
}
