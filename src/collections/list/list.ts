import { type Bindings, fill, Latest, type Locals } from '../../core';
import { setAttributes } from '../../core/helpers/dom';
import { defaultLabel } from '../../core/helpers/label';
import { toText } from '../../core/text';
import { unlessVetoed } from '../../core/helpers/veto';
import { isFromControl } from '../../interaction/focusable';
import { handleKey, type KeyTable } from '../../interaction/keys';
import { TypeAhead } from '../../interaction/type-ahead';
import { Collection, collectionBindings } from '../collection';
import { ItemRow } from '../item-row';
import { alsoWith } from '../modifiers';
import { collectionOptions } from '../options';
import { attributeReader, textsOf } from '../readers';
import { RowDragging } from '../row-dragging';
import { Search } from '../search';

interface MoveLocals {
  $item: unknown;
  $from: number;
  $to: number;
}

/**
 * A list of any length.
 * @attribute {text} [track-by] The field that identifies an item, or an expression with `$item`.
 * @attribute {text} [label-by] The field that holds an item's text, or an expression with `$item`.
 * @attribute {text} [search-by] The field that `search` looks in, or an expression with `$item`; by default all text and number fields.
 * @attribute {call} [on-select] Called when a person has chosen, with `$item` and the selection as `$value`.
 * @markup content A row, with `$item` and `$index`.
 */
export class List extends Collection<unknown, ItemRow> {
  static readonly selector = 'jn-list';
  static readonly bindings = {
    ...collectionBindings,
    items: '<',
    reorderable: 'flag',
    beforeMove: '&?',
    onMove: '&?',
  } satisfies Bindings<List>;

  /** An array, or a promise of one. */
  items: unknown;
  /** Lets people reorder `items`, in place, by dragging or with Alt and an arrow key. */
  reorderable?: boolean;
  /** Called with `$item`, `$from` and `$to`; `false`, at once or from a promise, forbids the move. */
  beforeMove?: (locals: MoveLocals) => unknown;
  /** Called after a move, with `$item`, `$from` and `$to`. */
  onMove?: (locals: MoveLocals) => void;

  private readonly trackBy = attributeReader(this, 'trackBy', '$item');
  private readonly labelBy = attributeReader(this, 'labelBy', '$item');
  private readonly searchBy = attributeReader(this, 'searchBy', '$item');
  private readonly matches = new Search<unknown>(() => [this.searchBy ?? textsOf]);
  private readonly typeAhead = new TypeAhead();
  private readonly pendingMove = new Latest(this);
  private lastSearch: unknown;

  /** A list that only shows things is no listbox, so its rows may hold controls of their own. */
  protected get interactive(): boolean {
    return this.selectable || !!this.reorderable;
  }

  $onInit(): void {
    this.start(undefined);
    const { body } = this.window;
    this.listen(body, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    this.listen(body, 'click', (event) => this.onClick(event), { digest: 'never' });
    new RowDragging(this, this.window, {
      enabled: () => !!this.reorderable,
      sideAt: (index, fraction) => {
        if (index === this.active) return undefined;
        return fraction < 0.5 ? 'before' : 'after';
      },
      drop: (index, side) => {
        const gap = side === 'after' ? index + 1 : index;
        // Taking the dragged row out moves the rows below it up by one.
        this.requestMove(index > this.active ? gap - 1 : gap);
      },
    });
    this.repaint();
  }

  $onChanges(): void {
    if (this.window) this.repaint();
  }

  repaint(): void {
    setAttributes(this.window.body, {
      role: this.selectable ? 'listbox' : 'list',
      'aria-multiselectable': this.isMultiple || null,
    });
    super.repaint();
  }

  protected check(): void {
    if (this.matches.update(this.input.read(this.items), this.search, this.input.revision)) {
      this.setShown(this.matches.result, this.lastSearch !== this.search);
    }
    this.lastSearch = this.search;
  }

  protected keyOfItem(item: unknown): unknown {
    return this.trackBy?.(item) ?? item;
  }

  protected localsOf($item: unknown): Locals {
    return { $item };
  }

  protected createRow(): ItemRow {
    return new ItemRow(this, this.window.scope);
  }

  protected keptRows(): number[] {
    return this.interactive || this.element.contains(document.activeElement) ? [this.active] : [];
  }

  protected paintRow(row: ItemRow): void {
    const { index } = row;
    setAttributes(row.element, {
      role: this.selectable ? 'option' : 'listitem',
      'aria-posinset': index + 1,
      'aria-setsize': this.shown.length,
      'aria-selected': this.selectable ? this.selection.has(this.shown[index]) : null,
    });
    if (this.interactive) this.rovingFocus.update(row.element, index === this.active);
    else this.rovingFocus.remove(row.element);
    row.decorate(this.isMultiple, !!this.reorderable);
    this.fillRow(row);
  }

  protected fillRow({ cell, index: $index }: ItemRow): boolean {
    const $item = this.shown[$index];
    if (this.written.rest) return cell.showMarkup(this.written.rest, { $item, $index });
    cell.showText(this.labelAt($index));
    return false;
  }

  private labelAt(index: number): string {
    return this.labelBy ? toText(this.labelBy(this.shown[index])) : defaultLabel(this.shown[index]);
  }

  private onClick(event: MouseEvent): void {
    const row = this.window.rowOf(event.target);
    if (!row || !this.selectable || isFromControl(event, row.element)) return;
    this.digest.run(() => this.choose(row.index, event.shiftKey));
  }

  private onKey(event: KeyboardEvent): void {
    if (event.target !== this.window.rowOf(event.target)?.element) return;
    if (this.typeAhead.accepts(event)) {
      const found = this.typeAhead.find(event, this.shown.length, this.active, (index) =>
        this.labelAt(index),
      );
      if (found >= 0) this.focusRow(found);
      event.preventDefault();
    } else {
      handleKey(event, { ...this.navigationKeys(), ...this.reorderKeys() });
    }
  }

  private reorderKeys(): KeyTable {
    if (!this.reorderable) return {};
    const moveBy = (step: number): void => this.digest.run(() => this.requestMove(this.active + step));
    return alsoWith(['Mod+'], { 'Alt+ArrowUp': () => moveBy(-1), 'Alt+ArrowDown': () => moveBy(1) });
  }

  /** Asks to move the active row to this position among those shown. */
  private requestMove(position: number): void {
    const { shown, active } = this;
    if (position === active || position < 0 || position >= shown.length) return;
    const [key, neighborKey] = [this.keyOf(shown[active]), this.keyOf(shown[position])];
    unlessVetoed(
      this.pendingMove,
      () => this.beforeMove?.(this.moveLocals(active, position)),
      () => {
        // The items may have changed while the answer was awaited.
        this.input.refresh();
        this.check();
        const [from, neighbor] = [this.indexOfKey(key, active), this.indexOfKey(neighborKey, position)];
        if (from < 0 || neighbor < 0 || !this.reorderable) return;
        const gap = position > active ? neighbor + 1 : neighbor;
        this.move(from, neighbor > from ? gap - 1 : gap);
      },
    );
  }

  private moveLocals(from: number, to: number): MoveLocals {
    const { shown } = this;
    const items = this.input.read(this.items);
    const inSource = (index: number): number =>
      items.length === shown.length && Object.is(items[index], shown[index])
        ? index
        : items.indexOf(shown[index]);
    return { $item: shown[from], $from: inSource(from), $to: inSource(to) };
  }

  private move(from: number, position: number): void {
    if (from === position) return;
    const items = this.input.read(this.items) as unknown[];
    const locals = this.moveLocals(from, position);
    items.splice(locals.$to, 0, ...items.splice(locals.$from, 1));
    this.input.refresh();
    this.check();
    this.followRow(position);
    const values = { label: this.labelAt(position), position: position + 1, count: this.shown.length };
    this.announce(fill(this.options(collectionOptions).moved, values));
    this.onMove?.(locals);
  }
}
