import { toText } from '../core/text';
import { fold } from '../interaction/fold';
import type { Reader } from '../interaction/paths';
import { sameValue, Snapshot } from './snapshot';

/** The items that contain a text in one of their values, ignoring case and accents. */
export class Search<T> {
  result: readonly T[] = [];

  private readonly source = new Snapshot<T>();
  private readonly texts = new Snapshot<T>();
  private haystacks: string[] = [];
  private needle = '';
  private query: unknown;
  private readers?: readonly Reader<T>[];

  /** `readersFor` is asked only while there is a query, and again when the items change. */
  constructor(private readonly readersFor: (items: readonly T[]) => readonly Reader<T>[]) {}

  /** Makes the next update ask for the readers again. */
  forgetReaders(): void {
    this.readers = undefined;
  }

  /** Returns whether `result` was made anew. */
  update(items: readonly T[], query: unknown): boolean {
    const needle = query === this.query ? this.needle : needleOf(query);
    let changed = needle !== this.needle;
    this.query = query;
    this.needle = needle;
    if (this.source.update(items)) {
      changed = true;
      this.readers = undefined;
    }
    const before = this.texts.values;
    if (needle && this.texts.update(items, (this.readers ??= this.readersFor(items)))) {
      const { values } = this.texts;
      const known = before.length === values.length ? this.haystacks : [];
      changed = true;
      // Folding is the slow part, so an edit folds only its own item again.
      this.haystacks = items.map((_, index) =>
        index < known.length && values.every((column, at) => sameValue(column[index], before[at][index]))
          ? known[index]
          : // The separator cannot be typed, so no match spans two values.
            fold(values.map((column) => searchText(column[index])).join('\0')),
      );
    }
    if (changed) {
      const all = this.source.items;
      this.result = needle ? all.filter((_, index) => this.haystacks[index].includes(needle)) : all;
    }
    return changed;
  }
}

export function needleOf(query: unknown): string {
  return fold(toText(query).trim());
}

function searchText(value: unknown): string {
  if (Array.isArray(value))
    return value.map((inner) => (Array.isArray(inner) ? '' : searchText(inner))).join('\0');
  return typeof value === 'object' ? '' : toText(value);
}
