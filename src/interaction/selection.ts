/** Chosen items by key, so that a choice outlasts sorting, searching, paging and a refresh of the data. */
export class Selection<T> {
  private chosen = new Map<unknown, T>();

  constructor(private readonly keyOf: (item: T) => unknown) {}

  get items(): T[] {
    return [...this.chosen.values()];
  }

  get size(): number {
    return this.chosen.size;
  }

  has(item: T): boolean {
    return this.chosen.has(this.keyOf(item));
  }

  replace(items: readonly T[]): void {
    this.chosen = new Map();
    this.set(items, true);
  }

  set(items: readonly T[], chosen: boolean): void {
    for (const item of items) {
      if (chosen) this.chosen.set(this.keyOf(item), item);
      else this.chosen.delete(this.keyOf(item));
    }
  }

  /** Chooses all of `items`, or none of them if all were chosen. */
  toggle(items: readonly T[]): void {
    this.set(items, !items.every((item) => this.has(item)));
  }
}
