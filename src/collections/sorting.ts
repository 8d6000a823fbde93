import { toText } from '../core/text';

/** Numbers, dates and booleans come first, then texts; blanks are last in either direction. */
const BLANK = NaN;
const NUMERIC = /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*$/;

/** One column of values to sort by. */
export interface SortColumn {
  readonly values: readonly unknown[];
  readonly descending: boolean;
}

/** A stable sort into a new array. */
export function sortBy<T>(items: readonly T[], columns: readonly SortColumn[], locale: string): T[] {
  const collator = new Intl.Collator(locale, { numeric: true, sensitivity: 'accent' });
  const ranks = columns.map(({ values, descending }) => rank(values, descending, collator));
  const order = Uint32Array.from(items.keys()).sort((a, b) => {
    for (const column of ranks) if (column[a] !== column[b]) return column[a] - column[b];
    return a - b;
  });
  return Array.from(order, (index) => items[index]);
}

/** Collation is slow, so each distinct value is ranked once, and rows are then compared by rank. */
function rank(values: readonly unknown[], descending: boolean, collator: Intl.Collator): Int32Array {
  const keys = values.map(sortKey);
  const distinct = [...new Set(keys)];
  const numbers = Float64Array.from(distinct.filter((key) => typeof key === 'number' && !isNaN(key))).sort();
  const texts = distinct.filter((key) => typeof key === 'string').sort(collator.compare);
  const ranks = new Map<number | string, number>();
  let next = 0;
  for (const number of numbers) ranks.set(number, ++next);
  texts.forEach((text, index) =>
    ranks.set(text, index && !collator.compare(texts[index - 1], text) ? next : ++next),
  );
  const sign = descending ? -1 : 1;
  return Int32Array.from(keys, (key) => (ranks.has(key) ? sign * (ranks.get(key) ?? 0) : next + 1));
}

function sortKey(value: unknown): number | string {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean' || typeof value === 'bigint' || value instanceof Date) return Number(value);
  const text = toText(value);
  if (!text.trim()) return BLANK;
  // Collation alone would put "1.10" after "1.5" and ignore a minus. Longer digit strings would lose precision.
  return text.length < 16 && NUMERIC.test(text) ? Number(text) : text;
}
