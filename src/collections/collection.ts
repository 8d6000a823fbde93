import type { Locals } from '../core';
import { hasModifier } from '../interaction/keys';
import { Selection } from '../interaction/selection';
import type { Row } from './row-window';
import { Snapshot } from './snapshot';
import { Windowed } from './windowed';

export const collectionBindings = {
  label: '@?',
  search: '<?',
  selected: '<?',
  multiple: 'flag',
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

  private readonly given = new Snapshot<unknown>();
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

  /** Handles the keys that move between rows and choose them. Returns whether the key was one of those. */
  navigate(event: KeyboardEvent, chooseKeys: readonly string[] = [' ', 'Enter']): boolean {
    const from = this.active;
    const to = this.rowForKey(event);
    if (to !== undefined) {
      this.focusRow(to);
      if (event.shiftKey && this.isMultiple) this.digest.run(() => this.chooseRange(from, to));
    } else if (!this.selectable) return false;
    else if (chooseKeys.includes(event.key) && !hasModifier(event))
      this.digest.run(() => this.choose(from, event.shiftKey));
    else if (event.key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey) && this.isMultiple)
      this.digest.run(() => this.chooseAll());
    else return false;
    return true;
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
    this.publish(shown);
  }

  chooseAll(rows = this.shown): void {
    this.toggle(rows);
    this.publish();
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

  protected look(): number {
    if (this.given.update(this.selectedItems())) {
      const { items } = this.given;
      this.readSelection();
      if (items.length) this.preferRow(this.keyOfItem(items[0]));
      this.repaint();
    }
    return super.look();
  }

  private selectedItems(): unknown[] {
    const { selected } = this;
    return selected == null ? [] : Array.isArray(selected) && this.isMultiple ? selected : [selected];
  }

  private chooseRange(from: number, to: number): void {
    this.toggle(this.shown.slice(Math.min(from, to), Math.max(from, to) + 1), true);
    this.publish(this.shown[to]);
  }

  private publish(shown?: T): void {
    const { items } = this.selection;
    const $value = this.isMultiple ? items : items[0];
    this.assign('selected', $value);
    // So that the caller putting the old value back counts as a change.
    this.given.update(items);
    this.repaint();
    this.onSelect?.({ ...(shown === undefined ? {} : this.localsOf(shown)), $value });
  }
}
