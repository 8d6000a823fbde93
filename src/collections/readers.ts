import type { Directive } from '../core';
import { isObject } from '../core/errors';
import { fieldReader, type Reader } from '../interaction/paths';

/** Reads what an attribute names: a field (`id`, `owner.id`), or an expression with a local (`$item.id`). */
export function attributeReader(owner: Directive, attribute: string, local: string): Reader | undefined {
  const text = (owner.attrs[attribute] as string | undefined)?.trim();
  if (!text) return undefined;
  if (!text.includes(local)) {
    const field = owner.inject('$interpolate')(text)(owner.callerScope);
    return fieldReader(field.replace(/^(['"])(.*)\1$/, '$2'));
  }
  const expression = owner.parse(attribute);
  return (item): unknown => expression(owner.callerScope, { [local]: item });
}

/** The texts and numbers in an item's fields, in its arrays and in the objects that it holds directly. */
export function textsOf(item: unknown): unknown[] {
  const texts: unknown[] = [];
  const collect = (value: unknown, depth: number): void => {
    if (typeof value === 'string' || typeof value === 'number') texts.push(value);
    if (!isObject(value) || !depth) return;
    for (const key of Object.keys(value)) if (key[0] !== '$') collect(value[key], depth - 1);
  };
  collect(item, 2);
  return texts;
}
