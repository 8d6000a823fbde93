import { isObject } from '../../core/errors';
import { toText } from '../../core/text';
import { isDay } from '../../values/dates';
import { isNumericText } from '../../values/numbers';
import type { Model } from '../models';
import { spellingsOf } from '../messages';
import type { Rule } from './validators';

function isEmail(text: string): boolean {
  const input = Object.assign(document.createElement('input'), { type: 'email', value: text });
  const [mailbox] = text.split('@');
  // AngularJS is stricter than the browser about lengths and stray dots.
  const passesAngularJs = text.length <= 254 && mailbox.length <= 64 && mailbox.split('.').every(Boolean);
  return passesAngularJs && input.value === text && !input.validity.typeMismatch;
}

function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return isNumericText(toText(value).trim()) ? Number(value) : NaN;
}

function lengthOf(viewValue: unknown): number {
  return (Array.isArray(viewValue) ? viewValue : toText(viewValue)).length;
}

/** Dates compare with dates, and all else as numbers. */
function compare(value: unknown, limit: unknown): number {
  return value instanceof Date ? +value - +new Date(limit as string) : numberOf(value) - numberOf(limit);
}

const FORMATS = new Map<string, (value: unknown) => boolean>([
  ['email', (value) => isEmail(toText(value))],
  ['url', (value) => !/\s/.test(toText(value)) && URL.canParse(toText(value))],
  ['number', (value) => Number.isFinite(numberOf(value))],
  ['date', (value) => (value instanceof Date ? !Number.isNaN(+value) : isDay(toText(value)))],
]);

const LIMITS = new Map<string, (limit: unknown, value: unknown, viewValue: unknown) => boolean>([
  ['minlength', (limit, _, viewValue) => lengthOf(viewValue) >= Number(limit)],
  ['maxlength', (limit, _, viewValue) => lengthOf(viewValue) <= Number(limit)],
  ['min', (limit, value) => compare(value, limit) >= 0],
  ['max', (limit, value) => compare(value, limit) <= 0],
  [
    'pattern',
    (limit, _, viewValue) =>
      toText(viewValue).search(limit instanceof RegExp ? limit : new RegExp(`^(?:${toText(limit)})$`)) >= 0,
  ],
]);

/** Whether the built-in rule of this name takes a limit from `jn-validate-options`. */
export function needsLimit(name: string): boolean {
  return LIMITS.has(name);
}

/** The checks that AngularJS has as attributes and input types, under their error keys. */
export function builtInRule(name: string, model: Model): Rule<unknown> | undefined {
  if (name === 'required')
    return { checksEmpty: true, validate: (_, { viewValue }) => !model.$isEmpty(viewValue) };
  const hasFormat = FORMATS.get(name);
  if (hasFormat) return { validate: hasFormat };
  const isWithin = LIMITS.get(name);
  if (!isWithin) return undefined;
  return {
    validate(value, { options, viewValue }) {
      const limits = isObject(options) ? spellingsOf(name).map((spelling) => options[spelling]) : [];
      const limit = limits.find((given) => given != null && given !== '');
      return limit === undefined || isWithin(limit, value, viewValue);
    },
  };
}
