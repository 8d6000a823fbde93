import { type Config, fill, type Options, type Text } from '../core';
import type { Model } from './controls';

export type Messages = Partial<Record<string, Text>>;

/** By error key. `{name}` is a parameter of the check, or `{label}`. */
export const messageOptions: Options<Messages> = {
  name: 'messages',
  defaults: {
    required: 'This field is required.',
    minlength: 'Enter at least {minlength} characters.',
    maxlength: 'Enter at most {maxlength} characters.',
    min: 'Enter {min} or more.',
    max: 'Enter {max} or less.',
    step: 'Enter a value in steps of {step}.',
    pattern: 'This does not have the expected format.',
    email: 'Enter an email address, such as name@example.com.',
    url: 'Enter a web address, such as https://example.com.',
    number: 'Enter a number.',
    date: 'Enter a valid date.',
    datetimelocal: 'Enter a valid date and time.',
    time: 'Enter a valid time.',
    week: 'Enter a valid week.',
    month: 'Enter a valid month.',
    match: 'The values do not match.',
    decimal: 'Enter a number with at most {whole} digits before the decimal separator and {scale} after it.',
    decimalWhole: 'Enter a whole number of at most {whole} digits.',
    decimalUnreadable: 'Enter a number, such as {example}.',
    decimalAmbiguous: 'This could mean more than one number. Write it like {example}.',
    suggest: 'Choose one of the suggestions.',
    upload: 'Retry or remove the files that failed.',
    checkFailed: 'This could not be checked.',
    invalid: 'This value is not valid.',
    pending: 'Checking…',
    retry: 'Try again',
    summary: 'Please correct the following:',
  },
};

/** What a check knows about its error, beyond the key. */
export interface Detail {
  /** A text that nothing replaces, such as a server's. */
  readonly text?: string;
  /** The default, if the settings have none. */
  readonly message?: Text;
  /** A more exact key in the settings. */
  readonly variant?: string;
  readonly values?: Record<string, unknown>;
  readonly retry?: () => void;
}

/** How a control is presented: set by `jn-field` or `jn-messages`, and read by the summary. */
export interface Presenter {
  readonly label?: string;
  readonly messages?: Messages;
  readonly config: Config;
}

const details = new WeakMap<Model, Map<string, Detail>>();
export const presenters = new WeakMap<Model, Presenter>();

export function describeError(model: Model, key: string, detail: Detail): void {
  details.set(model, (details.get(model) ?? new Map<string, Detail>()).set(key, detail));
}

export function detailOf(model: Model, key: string): Detail | undefined {
  return details.get(model)?.get(key);
}

/** The one error to tell of. A half-typed date is also empty, but "required" would mislead. */
export function firstError({ $error }: Model): string | undefined {
  const keys = Object.keys($error);
  return keys.find((key) => key !== 'required' && key !== 'schema') ?? keys.at(0);
}

export function messageFor(model: Model, key: string, { label, messages, config }: Presenter): string {
  const detail = detailOf(model, key) ?? {};
  const shared = config.get(messageOptions);
  const names = detail.variant ? [detail.variant, key] : [key];
  const pick = (from: Messages | undefined): Text | undefined =>
    names.map((name) => (from && Object.hasOwn(from, name) ? from[name] : undefined)).find(Boolean);
  // An application that rewords an error means its variants too.
  const reworded =
    shared[key] !== messageOptions.defaults[key] && shared[names[0]] === messageOptions.defaults[names[0]];
  const text =
    pick(messages) ?? (reworded ? shared[key] : pick(shared)) ?? detail.message ?? shared.invalid ?? '';
  const parameter: unknown = model.$$attr[key];
  const shown = parameter instanceof Date ? parameter.toLocaleDateString(config.locale) : parameter;
  return detail.text ?? fill(text, { label, [key]: shown, ...detail.values });
}

/** Takes an error key off a control altogether. */
export function forgetError(model: Model, key: string): void {
  details.get(model)?.delete(key);
  model.$setValidity(key, null as unknown as boolean);
}
