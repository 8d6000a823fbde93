import { isObject } from '../../core/errors';
import { toText } from '../../core/text';
import { readMoment, showMoment } from '../../values/dates';
import type { FieldDefinition } from './definition';

/** How one type of field is typed into a native input. */
export interface InputKind {
  /** The input's `type`, set after linking: AngularJS's own typed inputs throw on unexpected data. */
  readonly type?: string;
  readonly inputMode?: string;
  /** The error key for a text that cannot be read. */
  readonly error?: string;
  format(value: unknown): string;
  /** `undefined` if the text cannot be read. */
  parse(text: string, before: unknown, field: FieldDefinition): unknown;
  /** Whether a text that can be read is also well formed. */
  accepts?(text: string, input: HTMLInputElement): boolean;
}

const text: InputKind = {
  format: (value) => (isObject(value) ? JSON.stringify(value) : toText(value)),
  parse: (typed) => typed,
};
const checked = (type: string): InputKind => ({
  ...text,
  type,
  error: type,
  accepts: (_, input) => !input.validity.typeMismatch,
});
const moment = (name: string, type = name): InputKind => ({
  type,
  error: type.replace('-', ''),
  format: (value) => showMoment(name, value),
  // A schema wants text, even where the model came with a number.
  parse: (typed, before, { zoned, adapted }) =>
    readMoment(name, typed, adapted && typeof before === 'number' ? undefined : before, zoned),
});

export const INPUTS: ReadonlyMap<string, InputKind> = new Map(
  Object.entries<InputKind>({
    text,
    textarea: text,
    password: { ...text, type: 'password' },
    email: checked('email'),
    url: checked('url'),
    date: moment('date'),
    time: moment('time'),
    datetime: moment('datetime', 'datetime-local'),
    number: {
      ...text,
      type: 'number',
      error: 'number',
      parse: (typed) => (isFinite(Number(typed)) ? Number(typed) : undefined),
    },
    // A 64-bit integer. Past what a number holds exactly, it stays a text of digits.
    long: {
      ...text,
      inputMode: 'numeric',
      error: 'integer',
      parse(typed) {
        if (!/^[-+]?\d{1,30}$/.test(typed) || BigInt.asIntN(64, BigInt(typed)) !== BigInt(typed))
          return undefined;
        return Number.isSafeInteger(Number(typed)) ? Number(typed) + 0 : BigInt(typed).toString();
      },
    },
    json: {
      error: 'json',
      format: (value) => JSON.stringify(value, null, 2) ?? '',
      parse(typed) {
        try {
          return JSON.parse(typed) as unknown;
        } catch {
          return undefined;
        }
      },
    },
  }),
);
