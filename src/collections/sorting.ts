import { toText } from '../core/text';
import { compareNumericTexts, isNumericText, showNumber } from '../values/numbers';

/** Numbers, dates and booleans come first, then texts; blanks are last in either direction. */
const BLANK = NaN;
/** A numeric text of this length may have more digits than a number can hold. */
const LONG_TEXT = 16;

/** One column of values to sort by. */
export interface SortColumn {
  readonly values: readonly unknown[];
  readonly descending: boolean;
  /** Keeps the order of the column's texts from one sort to the next, which then has little left to collate. */
  readonly memory?: { texts?: readonly string[] };
}

/** A stable sort into a new array. */
export function sortBy<T>(items: readonly T[], columns: readonly SortColumn[], locale: string): T[] {
  const collator = new Intl.Collator(locale, { numeric: true, sensitivity: 'accent' });
  // Each pass is stable, so the column that is sorted last decides first.
  const order = columns.reduceRight(
    (order, column) => sortByRank(order, rank(column, collator)),
    new Uint32Array(items.length).map((_, index) => index),
  );
  return items.map((_, index) => items[order[index]]);
}

/** A counting sort: ranks are small whole numbers, so rows need no comparing. */
function sortByRank(order: Uint32Array, ranks: readonly number[]): Uint32Array<ArrayBuffer> {
  const starts = new Uint32Array(order.length + 2);
  for (const rank of ranks) starts[rank + 1]++;
  for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
  const sorted = new Uint32Array(order.length);
  for (const index of order) {
    const rank = ranks[index];
    sorted[starts[rank]] = index;
    starts[rank]++;
  }
  return sorted;
}

/** Collation is slow, so each distinct value is ranked once. Ranks run from 0 to at most the number of values. */
function rank({ values, descending, memory = {} }: SortColumn, collator: Intl.Collator): number[] {
  const keys = values.map(sortKey);
  const unseen = new Set(keys);
  // Texts from the last sort come first, already in order, which leaves `sort` little to compare.
  const distinct = [...(memory.texts ?? []).filter((text) => unseen.delete(text)), ...unseen];
  const numbers = new Float64Array(
    distinct.filter((key): key is number => typeof key === 'number' && !isNaN(key)),
  ).sort();
  const strings = distinct.filter((key) => typeof key === 'string');
  const long = new Set(strings.filter((text) => text.length >= LONG_TEXT && isNumericText(text)));
  const texts = strings.filter((text) => !long.has(text)).sort(collator.compare);
  memory.texts = texts;
  const ranks = new Map<number | string, number>();
  let last = -1;
  const rankAll = <Key extends number | string>(sorted: Key[], compare: (a: Key, b: Key) => number): void => {
    sorted.forEach((key, index) => {
      const tiesWithPrevious = index > 0 && !compare(sorted[index - 1], key);
      if (!tiesWithPrevious) last++;
      ranks.set(key, last);
    });
  };
  if (long.size) rankAll([...numbers, ...long].sort(compareNumeric), compareNumeric);
  else for (const number of numbers) ranks.set(number, ++last);
  rankAll(texts, collator.compare);
  return keys.map((key) => {
    const rank = ranks.get(key);
    // Only a blank has no rank.
    if (rank === undefined) return last + 1;
    return descending ? last - rank : rank;
  });
}

/** Only values that round to the same number need their digits compared. */
function compareNumeric(a: number | string, b: number | string): number {
  const difference = Number(a) - Number(b);
  if (difference) return difference;
  const [left, right] = [a, b].map((key) => (typeof key === 'string' ? key : showNumber(key, 'en')));
  if (left && right) return compareNumericTexts(left, right);
  // Infinity lies beyond any text.
  return Math.sign(Number(a)) * (Number(!left) - Number(!right));
}

function sortKey(value: unknown): number | string {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean' || value instanceof Date) return Number(value);
  const text = toText(value);
  if (!text.trim()) return BLANK;
  // Collation alone would put "1.10" after "1.5" and ignore a minus.
  return text.length < LONG_TEXT && isNumericText(text) ? Number(text) : text;
}
