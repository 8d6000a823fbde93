import type { Content } from '../../compose/slots';
import { type Directive, fill, type Signal } from '../../core';
import { toText } from '../../core/text';
import { Source } from '../listbox/source';
import { Entries, NewOption } from './entries';
import type { ItemReader } from './item-reader';
import { OptionList } from './option-list';
import { selectOptions } from './options';
import type { SelectModel } from './select-model';

const NONE: readonly unknown[] = [];

function isSameText(label: string, text: string): boolean {
  return label.trim().toLowerCase() === text.toLowerCase();
}

/** What a `Picker` needs from its directive. */
export interface PickerOwner extends Directive {
  readonly items?: unknown;
  readonly load?: (locals: { $query: string; $signal?: Signal }) => unknown;
  readonly multiple?: boolean;
  readonly creatable?: boolean;
  readonly debounce?: number;
  readonly minLength?: number;
  readonly input: HTMLInputElement;
  readonly reader: ItemReader;
  readonly written: Content;
  readonly selection: SelectModel;
  readonly actions: { choose(item: unknown): void; toggle(item: unknown): void; cancel(): void };
}

/** Searches the items, and shows those that match in the list. */
export class Picker {
  /** Created when it first opens. */
  list?: OptionList;
  query = '';

  private readonly source: Source;
  private readonly entries: Entries;
  /** The row to make active once the items are there, unless a choice or a typed label is among them. */
  private indexToActivate?: number;
  /** Enter was pressed while the items for the typed text were loading. */
  private choosesOnArrival = false;
  private exactMatch?: { among: readonly unknown[]; query: string; item: unknown };
  /** The values of the model for whose labels `load` has been called. */
  private requestedValues = new Set<unknown>();

  constructor(private readonly owner: PickerOwner) {
    const { reader } = owner;
    const load = owner.attrs.load as string | undefined;
    this.entries = new Entries(reader.groupBy);
    this.source = new Source(owner, {
      filtersItself: !!load?.includes('$query'),
      isProperty: !load,
      load: ($query, $signal) => {
        if (owner.load) return owner.load({ $query, $signal });
        return 'items' in owner.attrs ? owner.items : NONE;
      },
      labelOf: (item) => (reader.searchBy ? toText(reader.searchBy(item)) : reader.label(item)),
    });
  }

  get isOpen(): boolean {
    return !!this.list?.isOpen;
  }

  get hasFailed(): boolean {
    return this.source.state === 'error';
  }

  /** The lists in which to look for the model's items. Beside `load`, `items` supplies labels. */
  get lists(): (readonly unknown[])[] {
    const { load, items } = this.owner;
    return [this.source.all, load && Array.isArray(items) ? items : NONE];
  }

  private get shortestQuery(): number {
    return this.owner.minLength ?? this.owner.options(selectOptions).minLength;
  }

  /**
   * Opens the list on the items that match. With an `index`, the chosen option, or the one whose label was typed,
   * becomes active. If there is none, `index` decides: 0 is the first option, `Infinity` the last, and -1 none.
   */
  search(query: string, index?: number, isTyping = false): void {
    const { owner } = this;
    const hasNothingToOffer = !query && !owner.load && !('items' in owner.attrs);
    this.query = query;
    if (query.length < this.shortestQuery || hasNothingToOffer) return this.close();
    this.indexToActivate = index;
    this.choosesOnArrival = false;
    // The last reply was for another query, and `load` may depend on other fields that have changed since.
    if (!this.isOpen) this.source.forget();
    this.list ??= this.createList();
    this.list.open();
    this.source.search(query, isTyping ? (owner.debounce ?? owner.options(selectOptions).debounce) : 0);
  }

  /** If the items are loading, chooses the option that becomes active when they arrive. */
  chooseOnArrival(): void {
    this.choosesOnArrival = this.isOpen && this.source.state === 'loading';
    this.source.flush();
  }

  /** Calls `load` while the list is closed, once for these values that have no label. Returns whether it did. */
  loadLabels(values: readonly unknown[]): boolean {
    if (this.isOpen || this.shortestQuery || values.every((value) => this.requestedValues.has(value)))
      return false;
    this.requestedValues = new Set(values);
    this.source.forget();
    this.source.search('', 0);
    return true;
  }

  expireReply(): void {
    if (!this.isOpen) this.source.expireReply();
  }

  /** Drops what `load` last gave. It may be for another record, where the same id has another label. */
  forgetReply(): void {
    this.source.forget();
    this.requestedValues.clear();
  }

  close(): void {
    if (!this.isOpen) return;
    // Opening the list may have replaced a request for labels, which must then be sent again.
    if (this.source.state === 'loading') this.requestedValues.clear();
    this.source.cancel();
    this.indexToActivate = undefined;
    this.entries.update(NONE, '');
    this.list?.hide();
  }

  /** The item that has this label, in the same case if there is one. */
  itemNamed(text: string, among = this.source.all): unknown {
    const { reader } = this.owner;
    const matches = among.filter((item) => isSameText(reader.label(item), text));
    return matches.find((item) => reader.label(item) === text) ?? matches[0];
  }

  /** Whether a choice has this label. In a single select the case counts, so that a person can correct it. */
  isTextChosen(text: string): boolean {
    const { shown, choices } = this.owner.selection;
    const labels = shown.map((choice) => choices.label(choice));
    return this.owner.multiple ? labels.some((label) => isSameText(label, text)) : labels.includes(text);
  }

  /** Runs in every digest. Returns whether the rows changed. */
  update(): boolean {
    const { list, source, entries, query } = this;
    if (!list?.isOpen) return false;
    if (!source.all.length) source.refresh();
    const offersNewOption =
      !!this.owner.creatable && this.itemForQuery() === undefined && !this.isTextChosen(query);
    entries.update(source.matching, offersNewOption ? query : '');
    const state = source.state === 'empty' && entries.rows.length ? undefined : source.state;
    let changed = list.update(entries.rows, state, source.error, query);
    if (this.indexToActivate !== undefined && !state) {
      // The person may have moved to an option while the items were loading.
      if (list.active < 0) this.activateInitialOption(list, this.indexToActivate);
      this.indexToActivate = undefined;
      changed = true;
    }
    if (this.choosesOnArrival && state !== 'loading') {
      this.choosesOnArrival = false;
      if (!state && list.active >= 0 && list.isEnabled(list.active)) {
        this.owner.actions.choose(list.items[list.active]);
        return true;
      }
    }
    list.checkRows();
    return changed;
  }

  /** The item whose label is the query. Every digest asks, so it is cached until the query or its matches change. */
  private itemForQuery(): unknown {
    const { query } = this;
    const among = this.source.matching;
    if (!query) return undefined;
    if (this.exactMatch?.among !== among || this.exactMatch.query !== query)
      this.exactMatch = { among, query, item: this.itemNamed(query, among) };
    return this.exactMatch.item;
  }

  private activateInitialOption(list: OptionList, fallback: number): void {
    list.activate(this.initialActiveIndex(list, fallback));
    // A click on a multiple select only scrolls to a choice. If that stayed active, Enter would remove it.
    if (this.owner.multiple && fallback < 0 && !this.query) list.activate(-1);
  }

  private initialActiveIndex(list: OptionList, fallback: number): number {
    const { items } = list;
    const { multiple, selection } = this.owner;
    // Of several items with the typed label, Enter must not swap the chosen one for the first.
    const wantsChoice = !this.query || (!multiple && this.isTextChosen(this.query));
    const chosen = wantsChoice ? selection.shown.at(0)?.item : undefined;
    const wanted = items.includes(chosen) ? chosen : this.itemForQuery();
    const index = wanted === undefined ? -1 : items.indexOf(wanted);
    if (index >= 0 || fallback < 0) return index;
    return fallback === 0 ? list.nextEnabled(0, 1) : list.nextEnabled(items.length - 1, -1);
  }

  private createList(): OptionList {
    const { owner } = this;
    const { input, reader } = owner;
    return new OptionList(owner, {
      name: 'select',
      combobox: input,
      content: owner.written,
      entries: this.entries,
      listLabel: () =>
        input.getAttribute('aria-label') ??
        (input.labels?.[0]?.textContent.trim() || fill(owner.options(selectOptions).label, {})),
      countText: (count) => fill(owner.options(selectOptions).count, { count }),
      labelOf: (item) =>
        item instanceof NewOption
          ? fill(owner.options(selectOptions).create, { label: item.text })
          : reader.label(item),
      isMultiple: () => !!owner.multiple,
      isChosen: (item) => !!owner.selection.choices.of(item),
      isDisabled: (item) =>
        item instanceof NewOption ? owner.selection.isFull : !owner.selection.canChoose(item),
      onPick: (item) => owner.actions.toggle(item),
      onRetry: () => this.search(this.query, 0),
      // After a press outside, the typed text stays until the focus leaves, which may make it a tag.
      onDismiss: (reason) => (reason === 'escape' ? owner.actions.cancel() : this.close()),
    });
  }
}
