import { Lifetime } from '../../core';
import { isObject } from '../../core/errors';
import { toText } from '../../core/text';
import type { Model } from '../controls';
import { describeError } from '../messages';
import { NamedRules } from '../validate/named-rules';
import { showMoment } from '../../values/dates';
import type { InputKind } from './inputs';
import type { Leaf } from './leaf';
import { FORM_MESSAGES } from './texts';

const MOMENT = /^(date|time|datetime)$/;

const namedRules = new WeakMap<Model, NamedRules>();

export const NOTHING = Symbol('no value');

function orNothing(value: unknown): unknown {
  return value === undefined ? NOTHING : value;
}

/** A limit as the input writes it. */
export function limitOf({ type, definition }: Leaf, name: 'min' | 'max'): number | string | undefined {
  const limit = definition[name];
  return (limit != null && MOMENT.test(type) ? showMoment(type, limit) || undefined : limit) as
    number | string | undefined;
}

/** Makes a linked text input read and show one type of value. */
export function shapeInput(leaf: Leaf, model: Model, kind: InputKind): void {
  const input = model.$$element[0] as HTMLInputElement;
  const { error } = kind;
  if (kind.type) input.type = kind.type;
  if (kind.inputMode) input.inputMode = kind.inputMode;
  if (kind.type && kind.error && !kind.accepts) input.step = 'any';
  // The value passes through "empty" while it is retyped, so its kind is remembered from before.
  let before: unknown;
  const parse = (text: string): unknown => {
    const value = kind.parse(text, before, leaf.definition);
    return leaf.definition.adapted?.takes?.(value) === false ? undefined : value;
  };
  model.$formatters = [
    (value: unknown) => {
      before = value ?? before;
      return kind.format(value);
    },
  ];
  // A parser that gave `undefined` would mean "invalid", so a marker stands for "no value".
  model.$parsers = [(text: string) => orNothing(text === '' ? leaf.empty : parse(text))];
  // ng-model would otherwise take the stored `undefined` for a change from outside, and wipe what was typed.
  model.$viewChangeListeners.unshift(() => {
    if (model.$modelValue === NOTHING || isObject(model.$modelValue))
      model.$modelValue = model.$$rawModelValue = leaf.value;
  });
  if (!error) return;
  const render = model.$render.bind(model);
  model.$render = () => {
    // Unreadable text counts as empty, so AngularJS would see nothing to replace.
    if (input.validity.badInput) input.value = '';
    render();
  };
  const variant = leaf.definition.adapted?.takes && 'otherProperties';
  describeError(model, error, { variant, message: FORM_MESSAGES[variant ?? error] });
  model.$validators[error] = (_, text: string) =>
    leaf.disabled ||
    (!input.validity.badInput &&
      (!text ||
        // An adapter judges what is in the model itself.
        (!!leaf.definition.adapted && text === kind.format(leaf.value)) ||
        (parse(text) !== undefined && (!!leaf.definition.adapted || (kind.accepts?.(text, input) ?? true)))));
  // Half a date has no value, so the browser reports no input.
  if (kind.type)
    input.onkeyup = input.onblur = () =>
      input.validity.badInput !== error in model.$error && leaf.form.digest.run(() => model.$validate());
}

/** The checks that a definition asks for. They read it as it is now, and pass while the field is disabled. */
export function addRules(leaf: Leaf, model: Model): void {
  const { definition } = leaf;
  const isMoment = MOMENT.test(leaf.type);
  const isBlank = (shown: unknown): boolean =>
    model.$isEmpty(shown) || (Array.isArray(shown) && !shown.length);
  const add = (
    key: string,
    limit: () => unknown,
    passes: (shown: unknown, limit: never) => boolean,
  ): void => {
    if (limit() == null || Object.hasOwn(model.$validators, key)) return;
    model.$validators[key] = (_, shown: unknown) => {
      const value = limit();
      const variant = isMoment ? `${key}Date` : undefined;
      describeError(model, key, {
        variant,
        message: FORM_MESSAGES[key],
        values: { [key]: value, limit: value },
      });
      return value == null || leaf.disabled || isBlank(shown) || passes(shown, value as never);
    };
  };
  const compare = (shown: unknown, limit: number | string): number =>
    isMoment ? toText(shown).localeCompare(String(limit), 'en') : Number(shown) - Number(limit);
  const length = (shown: unknown): number => (Array.isArray(shown) ? shown : [...toText(shown)]).length;
  if (definition.adapted) return;
  if (definition.validate && !namedRules.has(model)) {
    const life = new Lifetime(model.$$scope, leaf.form.injector, model.$$element);
    namedRules.set(model, new NamedRules(leaf.form, model, life));
  }
  namedRules.get(model)?.use(definition.validate ?? '');
  if (definition.required)
    model.$validators.required = (_, shown: unknown) => !leaf.required || leaf.disabled || !isBlank(shown);
  add(
    'minlength',
    () => leaf.definition.minLength,
    (shown, limit: number) => length(shown) >= limit,
  );
  add(
    'maxlength',
    () => leaf.definition.maxLength,
    (shown, limit: number) => length(shown) <= limit,
  );
  add(
    'minItems',
    () => leaf.definition.minItems,
    (shown, limit: number) => length(shown) >= limit,
  );
  add(
    'maxItems',
    () => leaf.definition.maxItems,
    (shown, limit: number) => length(shown) <= limit,
  );
  add(
    'min',
    () => limitOf(leaf, 'min'),
    (shown, limit) => !(compare(shown, limit) < 0),
  );
  add(
    'max',
    () => limitOf(leaf, 'max'),
    (shown, limit) => !(compare(shown, limit) > 0),
  );
  add(
    'pattern',
    () => leaf.definition.pattern,
    (shown, pattern: string | RegExp) =>
      toText(shown).search(typeof pattern === 'string' ? new RegExp(`^(?:${pattern})$`) : pattern) >= 0,
  );
}
