import { isObject } from '../errors';
import { toText } from '../text';

/** The label of an item when the caller gives no `label-by`. */
export function defaultLabel(item: unknown): string {
  if (!isObject(item) || item instanceof Date) return toText(item);
  const { label, name, title } = item;
  return toText(label ?? name ?? title ?? Object.values(item).find((value) => typeof value === 'string'));
}
