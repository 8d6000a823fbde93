import type { FieldDefinition } from '../form/definition';
import { isRecord } from '../form/json';
import { absoluteKey, fieldsUnder, neighborsIn, parentOf, withFieldsOfKeylessGroups } from './field-tree';

/** A key in a condition or in `dependsOn`. */
export interface NamedKey {
  readonly key: string;
  readonly condition?: Record<string, unknown>;
  set(key: string): void;
}

/** A place that names a field, or one inside it. */
export interface KeyReference {
  /** The field in whose settings it stands. */
  readonly owner: FieldDefinition;
  /** The condition, if it is one that tests the field's own value. */
  readonly condition?: Record<string, unknown>;
  /** Makes it name the field by the key that the field has now. */
  update(): void;
}

export function referencesTo(root: FieldDefinition, field: FieldDefinition): KeyReference[] {
  if (typeof field.key !== 'string') return [];
  return [
    ...referencesAmong(neighborsIn(root, parentOf(root, field)), () => field.key as string),
    ...referencesAmong(fieldsUnder(root), () => absoluteKey(root, field)),
  ];
}

/** The fields outside `field` whose conditions or `dependsOn` name it, or a field inside it. */
export function dependentsOf(root: FieldDefinition, field: FieldDefinition): FieldDefinition[] {
  const references = withFieldsOfKeylessGroups(field).flatMap((keyed) => referencesTo(root, keyed));
  const owners = new Set(references.map(({ owner }) => owner));
  for (const own of [field, ...fieldsUnder(field)]) owners.delete(own);
  return [...owners];
}

function referencesAmong(owners: FieldDefinition[], currentKey: () => string): KeyReference[] {
  const target = currentKey();
  return owners.flatMap((owner) =>
    // Inside a repeat's `item`, only an absolute key can name a field outside the row.
    (target.startsWith('/') ? withItem(owner) : [owner])
      .flatMap(keysNamedBy)
      .filter(({ key }) => `${key}.`.startsWith(`${target}.`))
      .map((named) => ({
        owner,
        condition: named.key === target ? named.condition : undefined,
        update: () => named.set(currentKey() + named.key.slice(target.length)),
      })),
  );
}

function withItem(field: FieldDefinition): FieldDefinition[] {
  if (!isRecord(field.item)) return [field];
  return [field, ...[field.item, ...fieldsUnder(field.item)].flatMap(withItem)];
}

export function keysNamedBy(field: FieldDefinition): NamedKey[] {
  const options = Array.isArray(field.options) ? field.options.filter(isRecord) : [];
  const conditions = [field.shown, field.required, field.disabled, ...options.map(({ shown }) => shown)];
  const dependsOn = (field.dependsOn ?? []) as string[];
  return [
    ...conditions.flatMap(keysInCondition),
    ...dependsOn.map((key, index) => ({ key, set: (next: string) => void (dependsOn[index] = next) })),
  ];
}

function keysInCondition(condition: unknown): NamedKey[] {
  if (!isRecord(condition)) return [];
  const inner = [condition.all, condition.any, condition.not].flat().flatMap(keysInCondition);
  if (typeof condition.field !== 'string') return inner;
  return [{ key: condition.field, condition, set: (next) => void (condition.field = next) }, ...inner];
}
