import { Lifetime } from '../../core';
import { toText } from '../../core/text';
import type { Model } from '../../controls/models';
import { describeError } from '../../controls/messages';
import { NamedRules } from '../../controls/validate/named-rules';
import { showMoment } from '../../values/dates';
import { compareNumericTexts, isNumericText, showNumber } from '../../values/numbers';
import type { Leaf } from './leaf';
import { FORM_MESSAGES } from './texts';
import type { TypedInput } from './typed-input';
import { modelElement, modelScope } from '../../internals/ng-model';

const MOMENT = /^(date|time|datetime)$/;

const namedRules = new WeakMap<Model, NamedRules>();

/** A limit as the input writes it. */
export function limitOf({ type, definition }: Leaf, name: 'min' | 'max'): number | string | undefined {
  const limit = definition[name];
  return (limit != null && MOMENT.test(type) ? showMoment(type, limit) || undefined : limit) as
    number | string | undefined;
}

/** AngularJS's spelling of a length counts too, and like its attribute may be a text. */
function lengthOf({ definition }: Leaf, end: 'min' | 'max'): number | undefined {
  const other = toText(definition[`${end}length`]);
  return definition[`${end}Length`] ?? (/^\d+$/.test(other) ? Number(other) : undefined);
}

/** By every digit, where both are plain decimals. */
function compareNumbers(value: unknown, limit: unknown): number {
  const [a, b] = [toText(value), toText(limit)];
  return isNumericText(a) && isNumericText(b) ? compareNumericTexts(a, b) : Number(value) - Number(limit);
}

/** The checks that a definition asks for. They read it as it is now, and pass while the field is disabled. */
export function addRules(leaf: Leaf, model: Model, input?: TypedInput): void {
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
      const written = /^(min|max)$/.test(key) ? (showNumber(value, leaf.form.locale) ?? value) : value;
      describeError(model, key, {
        variant,
        message: FORM_MESSAGES[key],
        values: { [key]: written, limit: written },
      });
      return value == null || leaf.disabled || isBlank(shown) || passes(shown, value as never);
    };
  };
  const compare = (shown: unknown, limit: number | string): number =>
    isMoment
      ? toText(shown).localeCompare(String(limit), 'en')
      : compareNumbers(input ? input.valueFor(toText(shown)) : shown, limit);
  const length = (shown: unknown): number => (Array.isArray(shown) ? shown : [...toText(shown)]).length;
  if (definition.adapted) return;
  if (definition.validate && !namedRules.has(model)) {
    const life = new Lifetime(modelScope(model), leaf.form.injector, modelElement(model));
    namedRules.set(model, new NamedRules(leaf.form, model, life));
  }
  namedRules.get(model)?.use(definition.validate ?? '');
  if (definition.required)
    model.$validators.required = (_, shown: unknown) => !leaf.required || leaf.disabled || !isBlank(shown);
  add(
    'minlength',
    () => lengthOf(leaf, 'min'),
    (shown, limit: number) => length(shown) >= limit,
  );
  add(
    'maxlength',
    () => lengthOf(leaf, 'max'),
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
    'storedAs',
    () => leaf.definition.storedAs?.format,
    (shown) => leaf.definition.storedAs?.keeps(toText(shown)) ?? true,
  );
  add(
    'pattern',
    () => leaf.definition.pattern,
    (shown, pattern: string | RegExp) =>
      toText(shown).search(typeof pattern === 'string' ? new RegExp(`^(?:${pattern})$`) : pattern) >= 0,
  );
}
