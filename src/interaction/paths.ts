type Bag = Record<string, unknown>;

/** A property, unless it is one that every object or function inherits. Getters of classes count. */
export function readKey(object: unknown, key: string): unknown {
  if (object == null || typeof object === 'function') return undefined;
  return key in Object.prototype && !Object.hasOwn(object, key) ? undefined : (object as Bag)[key];
}

/** Sets a property of the object itself, even one named `__proto__`. */
export function writeKey(object: object, key: string, value: unknown): void {
  if (!(key in Object.prototype)) (object as Bag)[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

export function readPath(object: unknown, path: readonly string[]): unknown {
  for (const key of path) object = readKey(object, key);
  return object;
}

/** Whether a property set on this value would be saved. PHP sends an empty object as `[]`, whose JSON has no names. */
export function canHold(value: unknown, key = '0'): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) || value.length > 0 || /^\d+$/.test(key);
}

/** Sets a nested property, making the objects on the way. */
export function writePath(object: object, path: readonly string[], value: unknown): void {
  const [key, ...rest] = path;
  if (!rest.length) return writeKey(object, key, value);
  if (!canHold(readKey(object, key), rest[0])) writeKey(object, key, {});
  writePath(readKey(object, key) as object, rest, value);
}

export type Reader<T = unknown> = (item: T) => unknown;

/** The steps of a field such as `address.city` or `phones[0].number`. */
export function splitField(field: string): string[] {
  return field.split(/\.|\[(?=\d+\])/).map((step) => step.replace(/^(\d+)\]$/, '$1'));
}

/** Sets a field. Where it has an index in brackets, and the list is missing, an array is made. */
export function writeField(object: object, field: string, value: unknown): void {
  for (const { index } of field.matchAll(/\[\d+\]/g)) {
    const listPath = splitField(field.slice(0, index));
    if (!canHold(readPath(object, listPath))) writePath(object, listPath, []);
  }
  writePath(object, splitField(field), value);
}

/** Reads a field such as `name` or `address.city`. */
export function fieldReader(field: string): Reader {
  const path = splitField(field);
  if (path.length > 1) return (item) => readPath(item, path) ?? readKey(item, field);
  if (field in Object.prototype) return (item) => readKey(item, field);
  return (item) => (item as Bag | null | undefined)?.[field];
}
