import type { FieldDefinition } from '../form/definition';
import { isRecord } from '../form/json';
import { absoluteKey, fieldsUnder, neighborsIn, parentOf, withFieldsOfKeylessGroups } from './field-tree';

/** A condition, or a part of one, that names a field. */
interface Comparison {
  field: string;
}

/** Makes the conditions and `dependsOn` of these fields follow a key that has changed. */
export function renameKeyReferences(fields: FieldDefinition[], from: string, to: string): void {
  const renamed = (key: string): string => (isAtOrBelow(key, from) ? to + key.slice(from.length) : key);
  for (const field of fields.flatMap((field) => withReachableItem(field, from))) {
    for (const comparison of comparisonsOf(field)) comparison.field = renamed(comparison.field);
    if (field.dependsOn) field.dependsOn = field.dependsOn.map(renamed);
  }
}

/** The fields outside `field` whose conditions or `dependsOn` name it, or a field inside it. */
export function dependentsOf(root: FieldDefinition, field: FieldDefinition): FieldDefinition[] {
  const own = new Set([field, ...fieldsUnder(field)]);
  const neighbors = new Set(neighborsIn(root, parentOf(root, field)));
  const keyed = withFieldsOfKeylessGroups(field).filter(({ key }) => typeof key === 'string');
  const relativeKeys = keyed.map(({ key }) => key as string);
  const absoluteKeys = keyed.map((other) => absoluteKey(root, other));
  return fieldsUnder(root).filter((other) => {
    const keys = neighbors.has(other) ? [...relativeKeys, ...absoluteKeys] : absoluteKeys;
    return !own.has(other) && keys.some((key) => refersTo(other, key));
  });
}

function refersTo(field: FieldDefinition, key: string): boolean {
  return withReachableItem(field, key)
    .flatMap((part) => [
      ...comparisonsOf(part).map((comparison) => comparison.field),
      ...(part.dependsOn ?? []),
    ])
    .some((named) => isAtOrBelow(named, key));
}

/** Inside a repeat's `item`, only an absolute key can name a field outside the row. */
function withReachableItem(field: FieldDefinition, key: string): FieldDefinition[] {
  if (!key.startsWith('/') || !isRecord(field.item)) return [field];
  const inItem = [field.item, ...fieldsUnder(field.item)];
  return [field, ...inItem.flatMap((inner) => withReachableItem(inner, key))];
}

function comparisonsOf(field: FieldDefinition): Comparison[] {
  const options = Array.isArray(field.options) ? field.options.filter(isRecord) : [];
  const conditions = [field.shown, field.required, field.disabled, ...options.map(({ shown }) => shown)];
  return conditions.flatMap(comparisonsIn);
}

function comparisonsIn(condition: unknown): Comparison[] {
  if (!isRecord(condition)) return [];
  const inner = [condition.all, condition.any, condition.not].flat().flatMap(comparisonsIn);
  return typeof condition.field === 'string' ? [condition as unknown as Comparison, ...inner] : inner;
}

function isAtOrBelow(key: string, parentKey: string): boolean {
  return `${key}.`.startsWith(`${parentKey}.`);
}
