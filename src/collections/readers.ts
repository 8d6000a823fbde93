import type { Directive } from '../core';
import { isObject } from '../core/errors';
import { toText } from '../core/text';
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

/** What an item is called when nobody has said how to name it. */
export function defaultLabel(item: unknown): string {
  if (!isObject(item) || item instanceof Date) return toText(item);
  const { label, name, title } = item;
  return toText(label ?? name ?? title ?? Object.values(item).find((value) => typeof value === 'string'));
}

/** A reader for each field that holds text or a number in any of the items, two objects deep. */
export function textReaders(items: readonly unknown[]): Reader[] {
  const fields = new Set<string>();
  const collect = (item: Record<string, unknown>, prefix: string): void => {
    for (const key of Object.keys(item)) {
      const value = item[key];
      if (key.startsWith('$') || typeof value === 'function' || typeof value === 'boolean') continue;
      if (!isObject(value) || Array.isArray(value)) fields.add(prefix + key);
      else if (!prefix) collect(value, `${key}.`);
    }
  };
  for (const item of items) if (isObject(item)) collect(item, '');
  return [(item) => (isObject(item) ? undefined : item), ...[...fields].map(fieldReader)];
}
