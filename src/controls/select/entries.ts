import { Snapshot } from '../../collections/snapshot';
import { toText } from '../../core/text';
import type { Reader } from '../../interaction/paths';

/** The row above a group's options. */
export class Heading {
  constructor(readonly label: string) {}
}

/** The option that adds the typed text. */
export class NewOption {
  constructor(readonly text: string) {}
}

/** Arranges the rows of the list: the option to add a text, the items with no group, then each group under its heading. */
export class Entries {
  rows: readonly unknown[] = [];
  /** The indexes of the headings in `rows`, in order. */
  headings: number[] = [];

  private readonly snapshot = new Snapshot<unknown>();
  private readonly readers: Reader[];
  private newText = '';

  constructor(groupBy?: Reader) {
    this.readers = groupBy ? [(item) => toText(groupBy(item))] : [];
  }

  /** `rows` stays the same array until something changes. */
  update(items: readonly unknown[], newText: string): void {
    if (!this.snapshot.update(items, this.readers) && newText === this.newText) return;
    this.newText = newText;
    const names = this.snapshot.values.at(0) as string[] | undefined;
    const groups = new Map<string, unknown[]>([['', []]]);
    items.forEach((item, index) => {
      const name = names?.[index] ?? '';
      if (!groups.has(name)) groups.set(name, []);
      groups.get(name)?.push(item);
    });
    const rows: unknown[] = newText ? [new NewOption(newText)] : [];
    this.headings = [];
    for (const [name, members] of groups) {
      if (name) {
        this.headings.push(rows.length);
        rows.push(new Heading(name));
      }
      for (const item of members) rows.push(item);
    }
    this.rows = rows;
  }

  /** How many headings are at or above this row. */
  headingsUpTo(index: number): number {
    const next = this.headings.findIndex((heading) => heading > index);
    return next < 0 ? this.headings.length : next;
  }

  /** The index of the heading that this row is under, or -1. */
  headingOf(index: number): number {
    return this.headings[this.headingsUpTo(index) - 1] ?? -1;
  }
}
