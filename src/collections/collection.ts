import type { Locals } from '../core';
import type { KeyTable } from '../interaction/keys';
import { Selection } from '../interaction/selection';
import type { Row } from './row-window';
import { Snapshot } from './snapshot';
import { Windowed } from './windowed';

export const collectionBindings = {
  label: '@?',
  search: '<?',
  selected: '<?',
  multiple: 'flag',
  immutable: 'flag',
  loading: '<?',
  failure: '<?error',
  onSelect: '&?',
} as const;

/** What list, tree and table share: windowed rows, from which people choose. */
export abstract class Collection<T, R extends Row> extends Windowed<T, R> {
  /** Two-way: the chosen item, or with `multiple` an array of them. */
  selected?: unknown;
  /** Allows several to be chosen. It is the default when `selected` is an array. */
  multiple?: boolean;
  /** Called when a person has chosen, with the selection as `$value`, and the item. */
  onSelect?: (locals: Locals) => void;

  protected readonly selection = new Selection<unknown>((item) => this.keyOfItem(item));

  private readonly boundSelection = new Snapshot<unknown>();
  /** The row from which Shift extends the selection. */
  private anchorKey: unknown;

  protected abstract keyOfItem(item: unknown): unknown;
  protected abstract localsOf(shown: T): Locals;

  get selectable(): boolean {
    return 'selected' in this.attrs || 'onSelect' in this.attrs || !!this.multiple;
  }

  get isMultiple(): boolean {
    return this.multiple ?? Array.isArray(this.selected);
  }

  keyOf(shown: T): unknown {
    return this.keyOfItem(shown);
  }

  /** The keys that move between rows and select them. */
  navigationKeys(): KeyTable {
    const movement = this.movementKeys((to, { shiftKey }) => {
      const from = this.active;
      this.focusRow(to);
      if (shiftKey && this.isMultiple) this.digest.run(() => this.chooseRange(from, to));
    });
    if (!this.selectable) return movement;
    const choose = ({ shiftKey }: KeyboardEvent): void =>
      this.digest.run(() => this.choose(this.active, shiftKey));
    const chooseAll = (): void => this.digest.run(() => this.chooseAll());
    return { ...movement, Space: choose, Enter: choose, 'Mod+a': this.isMultiple ? chooseAll : undefined };
  }

  protected itemOf(shown: T): unknown {
    return shown;
  }

  choose(index: number, extend = false): void {
    if (!this.selectable) return;
    const anchor = extend && this.isMultiple ? this.indexOfKey(this.anchorKey) : -1;
    if (anchor >= 0) return this.chooseRange(anchor, index);
    const shown = this.shown[index];
    this.anchorKey = this.keyOf(shown);
    if (this.isMultiple) this.toggle([shown]);
    else this.selection.replace([this.itemOf(shown)]);
    this.commitSelection(shown);
  }

  chooseAll(rows = this.shown): void {
    this.anchorKey = undefined;
    this.toggle(rows);
    this.commitSelection();
  }

  /** Chooses these rows; or, unless `chosen` says otherwise, drops them if all were chosen. */
  protected toggle(rows: readonly T[], chosen?: boolean): void {
    const items = rows.map((row) => this.itemOf(row));
    if (chosen === undefined) this.selection.toggle(items);
    else this.selection.set(items, chosen);
  }

  protected readSelection(): void {
    this.selection.replace(this.selectedItems());
  }

  protected checkForChanges(): number {
    if (this.boundSelection.updateItems(this.selectedItems(), this.input.revision)) {
      const { items } = this.boundSelection;
      this.readSelection();
      // Otherwise Shift would bring back rows that the caller has just cleared.
      if (!items.some((item) => this.keyOfItem(item) === this.anchorKey)) this.anchorKey = undefined;
      if (items.length) this.preferRow(this.keyOfItem(items[0]));
      this.repaint();
    }
    return super.checkForChanges();
  }

  private selectedItems(): unknown[] {
    const { selected } = this;
    if (selected == null) return [];
    return Array.isArray(selected) && this.isMultiple ? selected : [selected];
  }

  private chooseRange(from: number, to: number): void {
    this.toggle(this.shown.slice(Math.min(from, to), Math.max(from, to) + 1), true);
    this.commitSelection(this.shown[to]);
  }

  protected commitSelection(shown?: T): void {
    const { items } = this.selection;
    const $value = this.isMultiple ? items : items[0];
    this.assign('selected', $value);
    // So that the caller putting the old value back counts as a change.
    this.boundSelection.update(items);
    this.repaint();
    this.onSelect?.({ ...(shown === undefined ? {} : this.localsOf(shown)), $value });
  }
}
