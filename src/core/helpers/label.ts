import { isObject } from '../errors';
import { toText } from '../text';

/** What an item is called when nobody has said how to name it. */
export function defaultLabel(item: unknown): string {
  if (!isObject(item) || item instanceof Date) return toText(item);
  const { label, name, title } = item;
  return toText(label ?? name ?? title ?? Object.values(item).find((value) => typeof value === 'string'));
}
