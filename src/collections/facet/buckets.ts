import { toText } from '../../core/text';
import { sortBy, type SortColumn } from '../sorting';

/** One distinct value, and how many items have it. */
export interface Bucket {
  readonly value: unknown;
  count: number;
}

/** All blanks are one value, and so are equal dates, and `1` and `"1"`. */
export function bucketKey(value: unknown): unknown {
  if (value instanceof Date) return `\0${+value}`;
  return typeof value === 'object' && value ? value : toText(value);
}

/** A field that holds an array, such as tags, counts under each of its values. */
export function valuesOf(field: unknown): unknown[] {
  if (!Array.isArray(field)) return [field];
  return field.length ? field : [null];
}

/** The distinct values, in order. A chosen one stays even when no item has it, so that it can be cleared. */
export function bucketsOf(
  fields: readonly unknown[],
  chosen: readonly unknown[],
  locale: string,
  memory?: SortColumn['memory'],
): Bucket[] {
  const buckets = new Map<unknown, Bucket & { lastItem?: number }>();
  const bucketFor = (value: unknown): Bucket & { lastItem?: number } => {
    const key = bucketKey(value);
    const bucket = buckets.get(key) ?? { value: key === '' ? null : value, count: 0 };
    buckets.set(key, bucket);
    return bucket;
  };
  fields.forEach((field, item) => {
    for (const bucket of valuesOf(field).map(bucketFor)) {
      if (bucket.lastItem !== item) bucket.count++;
      bucket.lastItem = item;
    }
  });
  chosen.forEach(bucketFor);
  const all = [...buckets.values()];
  return sortBy(all, [{ values: all.map(({ value }) => value), descending: false, memory }], locale);
}

/** Other checks need no new count, unless a value that no item has comes or goes with them. */
export function canKeepBuckets(buckets: readonly Bucket[], chosen: readonly unknown[]): boolean {
  const missing = new Set(chosen.map(bucketKey));
  for (const { value, count } of buckets) {
    if (!count) return false;
    missing.delete(bucketKey(value));
  }
  return !missing.size;
}
