import { readKey, writeKey } from '../../interaction/paths';
import { allowedName, type BranchMemory } from './branch-memory';
import { type FieldDefinition, fieldsOf, pathOf, rowOf, typeOf, type Variant } from './definition';
import { copyJson, isRecord, sameJson } from './json';

/** A field as it was built before the change. */
export interface BranchField {
  readonly definition: FieldDefinition;
  readonly type: string;
  readonly value: unknown;
  readonly parent: BranchField | undefined;
  readonly children: readonly BranchField[];
  readonly index?: number;
  readonly slot?: object;
  readonly memory?: BranchMemory;
  readonly variant?: Variant;
}

export interface SchemaCheck {
  /** Validates the model as it is now, which the fields of its objects depend on. */
  update(): void;
  /** A text for each error and each field that the model leads to. */
  consequences(): string[];
}

interface HiddenValue {
  readonly holder: Record<string, unknown>;
  readonly name: string;
  readonly value: unknown;
  readonly memory: BranchMemory;
}

/** Each round follows one link of a chain of conditions. Conditions that contradict each other have no end. */
const MAX_ROUNDS = 64;

/**
 * After a person's change to a schema's form: untouched defaults follow their branch, and the value of a hidden
 * field leaves the model if it would block the form or keep another field on show. It returns with its field.
 */
export function followBranches(root: BranchField, edited: BranchField, schema: SchemaCheck): void {
  const editedPath = new Set<BranchField>();
  for (let node: BranchField | undefined = edited; node; node = node.parent) {
    editedPath.add(node);
  }
  const latest = new Map<BranchField, FieldDefinition>();
  let hidden: HiddenValue[] = [];

  /** Returns whether it changed the model. */
  const visit = (node: BranchField, definition: FieldDefinition): boolean => {
    const { value, memory, children } = node;
    // The rows of an edited list may no longer be at their positions.
    if (!children.length || typeOf(definition) !== node.type || (node === edited && node.type !== 'variant'))
      return false;
    if (!memory || !isRecord(value))
      return children.some(
        (child) => child.children.length && visit(child, innerField(node, definition, child)),
      );
    memory.keep(value);
    const fields = fieldsOf(definition, value);
    if (memory.show(fields, value)) return true;
    const byName = new Map(fields.map((field) => [allowedName(field), field]));
    for (const child of children) {
      const name = pathOf(child.definition).at(0);
      const field = name === undefined ? child.definition : byName.get(name);
      const before = latest.get(child) ?? child.definition;
      if (name !== undefined && field !== before && isUntouched(child) && Object.isExtensible(value)) {
        if (field) latest.set(child, field);
        if (followDefault(value, name, memory, before, field)) return true;
      }
      if (field && visit(child, field)) return true;
    }
    const typedIn = children.find((child) => editedPath.has(child));
    for (const name of memory.shown) {
      const isTypedIn = !!typedIn && [name, undefined].includes(pathOf(typedIn.definition).at(0));
      if (!byName.has(name) && !isTypedIn && readKey(value, name) !== undefined && Object.isExtensible(value))
        hidden.push({ holder: value, name, value: readKey(value, name), memory });
    }
    return false;
  };

  for (let round = 0; round < MAX_ROUNDS; round++) {
    hidden = [];
    schema.update();
    if (!visit(root, root.definition) && !removeBlockingValues(hidden, schema)) return;
  }
}

/** Whether a field holds nothing but what the form itself wrote. */
export function isUntouched(node: BranchField): boolean {
  const { value, children } = node;
  const memory = node.parent?.memory;
  const name = pathOf(node.definition).at(0);
  if (!memory || name === undefined || memory.edited.has(name)) return false;
  if (memory.isUntouched(name, value)) return true;
  const keys = isRecord(value) && node.memory ? Object.keys(value) : [];
  return (
    keys.length > 0 &&
    keys.every((key) => children.some((child) => pathOf(child.definition)[0] === key && isUntouched(child)))
  );
}

function innerField(node: BranchField, definition: FieldDefinition, child: BranchField): FieldDefinition {
  if (node.type === 'repeat') return rowOf(definition, child.index ?? 0, child.value);
  if (node.type !== 'variant') return child.definition;
  const position = node.definition.variants?.findIndex((variant) => variant === node.variant) ?? -1;
  return definition.variants?.[position]?.field() ?? child.definition;
}

/** Gives an untouched property what its new field starts with. Returns whether that changed it. */
function followDefault(
  holder: Record<string, unknown>,
  name: string,
  memory: BranchMemory,
  before: FieldDefinition,
  field: FieldDefinition | undefined,
): boolean {
  const startOf = (one?: FieldDefinition): unknown =>
    one?.default === undefined ? one?.adapted?.blank : one.default;
  const start = copyJson(startOf(field));
  // The fields of a group follow their own defaults.
  const isGroup = field?.type === 'group' && field.default === undefined && before.default === undefined;
  if (isGroup || (field && sameJson(startOf(before), start)) || sameJson(readKey(holder, name), start))
    return false;
  memory.filled.set(name, copyJson(start));
  if (start === undefined) return Reflect.deleteProperty(holder, name);
  writeKey(holder, name, start);
  return true;
}

/** Takes all hidden values out of the model, and puts back each one that adds no error and no field. */
function removeBlockingValues(hidden: readonly HiddenValue[], schema: SchemaCheck): boolean {
  if (!hidden.length) return false;
  const withAll = schema.consequences();
  // Not deleted, so that those that stay keep their place among the properties.
  for (const { holder, name } of hidden) writeKey(holder, name, undefined);
  const blocking = new Set<HiddenValue>();
  try {
    const without = new Set(schema.consequences());
    const addsNothing = (consequences: string[]): boolean => consequences.every((one) => without.has(one));
    for (const one of addsNothing(withAll) ? [] : hidden) {
      writeKey(one.holder, one.name, one.value);
      if (addsNothing(schema.consequences())) continue;
      writeKey(one.holder, one.name, undefined);
      blocking.add(one);
    }
  } finally {
    for (const one of hidden) if (!blocking.has(one)) writeKey(one.holder, one.name, one.value);
    for (const { holder, name, value, memory } of blocking) {
      Reflect.deleteProperty(holder, name);
      memory.removed.set(name, value);
    }
  }
  return blocking.size > 0;
}
