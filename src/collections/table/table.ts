import { type SplitContent, splitContent } from '../../compose/slots';
import type { State } from '../../compose/slots/status';
import {
  type Attributes,
  type Bindings,
  Children,
  fill,
  type Injector,
  type Locals,
  type Signal,
} from '../../core';
import { create, setAttributes } from '../../core/dom';
import { toText } from '../../core/text';
import { Collection, collectionBindings } from '../collection';
import { attributeReader } from '../readers';
import { Snapshot } from '../snapshot';
import type { Column } from './column';
import { Editor } from './editor';
import { GridInput } from './grid-input';
import { Header } from './header';
import { tableOptions } from './options';
import { Pager } from './pager';
import { clampPage, wholeNumber } from './paging';
import { cycleSort, formatSort, parseSort, type SortKey } from './sort-order';
import { LocalRows, ServerRows, type TableQuery } from './sources';
import { TableRow } from './table-row';

/** A table of any length, declared by its `<jn-column>` elements. */
export class Table extends Collection<unknown, TableRow> {
  static readonly selector = 'jn-table';
  static readonly bindings = {
    ...collectionBindings,
    rows: '<?',
    load: '&?',
    sort: '<?',
    page: '<?',
    pageSize: '<?',
    onEdit: '&?',
  } satisfies Bindings<Table>;

  static prepare(element: HTMLElement, _: Attributes, injector: Injector): SplitContent {
    return splitContent(element, injector, '*');
  }

  /** An array, or a promise of one. It is never reordered. */
  rows?: unknown;
  /** In place of `rows`: called with `$query` and `$signal`, it gives `{rows, total}` or a promise of that. */
  load?: (locals: { $query: TableQuery; $signal: Signal }) => unknown;
  /** Two-way: the fields to sort by, such as `['city', '-age']`. */
  sort?: unknown;
  /** Two-way: the page that shows, from 1. */
  page?: unknown;
  /** Rows a page. Without it, `rows` are not paged. */
  pageSize?: unknown;
  /** Called after an edit is saved, with `$row`, `$field`, `$value` and `$before`. */
  onEdit?: (locals: Locals) => void;

  readonly children: Children<Column> = new Children(this, () => this.rebuild());
  columns: readonly Column[] = [];

  private readonly grid = create('div', { class: 'jn-grid', role: 'grid', hidden: true });
  readonly header: Header = new Header(this, this.grid);
  readonly editor: Editor = new Editor(this);

  private readonly cursor: GridInput = new GridInput(this, this.grid);
  private readonly pager = new Pager(this, (page) => this.assign('page', page));
  private readonly trackBy = attributeReader(this, 'trackBy', '$row');
  private readonly local = new LocalRows();
  private readonly served = new Snapshot<unknown>();
  private readonly askServer = this.perDigest(() => this.server?.ask(this.query));
  private server?: ServerRows;
  private sortKeys: SortKey[] = [];
  private query: TableQuery = { page: 0, pageSize: 0, offset: 0, sort: [], search: '' };
  private offset = 0;
  private total = 0;

  $onInit(): void {
    const { load } = this;
    if (!load && !('rows' in this.attrs))
      throw this.error('missing-attribute', 'needs "rows" or "load". Add one.');
    this.server = load && new ServerRows(this, ($query, $signal) => load({ $query, $signal }));
    this.watchCollection(
      () => formatSort(parseSort(this.sort)),
      () => this.readSort(),
    );
    this.onOptionsChange(() => this.local.sortBy(this.sortKeys, this.locale));
    this.start(
      this.grid,
      { header: this.header.element, footer: this.pager.element },
      load && (() => this.reload()),
    );
    this.window.body.setAttribute('role', 'rowgroup');
    this.grid.append(this.header.element, this.window.sizer);
    this.element.append(this.pager.element);
  }

  /** Asks the server for the current page again. */
  reload(): void {
    this.server?.reload();
  }

  /** The column at a position in a row; none at the checkbox. */
  columnAt(position: number): Column | undefined {
    return this.columns[position - Number(!!this.header.row?.checkbox)];
  }

  sortBy({ field = '', heading: label }: Column, adding: boolean): void {
    const keys = cycleSort(this.sortKeys, field, adding);
    const direction = keys.find((key) => key.field === field)?.direction;
    const texts = this.options(tableOptions);
    this.assign('sort', formatSort(keys));
    this.announce(
      fill(direction ? (direction === 'asc' ? texts.ascending : texts.descending) : texts.unsorted, {
        label,
      }),
    );
  }

  moveTabStop(): void {
    const { cursor, header } = this;
    const position = (cursor.position = Math.min(cursor.position, (header.row?.boxes.length || 1) - 1));
    const inHeader = cursor.inHeader || !this.shown.length;
    header.row?.setTabStop(inHeader ? position : -1);
    for (const row of this.window.rows)
      row.setTabStop(!inHeader && row.index === this.active ? position : -1);
  }

  repaint(): void {
    const { selection, query } = this;
    const chosen = selection.size ? this.shown.filter((row) => selection.has(row)).length : 0;
    setAttributes(this.grid, {
      'aria-rowcount': this.total + 1,
      'aria-multiselectable': this.isMultiple || null,
    });
    this.header.paint(this.sortKeys, chosen > 0 && (chosen === this.shown.length || 'mixed'));
    this.pager.show(query.page, query.pageSize, this.total);
    super.repaint();
    this.moveTabStop();
  }

  protected get state(): State | undefined {
    if (!this.server || this.failure) return super.state;
    if (this.server.failure) return 'error';
    return this.server.loading || this.loading ? 'loading' : this.shown.length ? undefined : 'empty';
  }

  protected check(): void {
    const { server, local, query: before } = this;
    if (this.header.row && this.isMultiple !== !!this.header.row.checkbox) this.rebuild();
    if (server) this.input.failure = server.failure;
    const changed = server
      ? this.served.update(server.rows)
      : local.update(this.input.read(this.rows), this.search);
    const total = server ? server.total : local.result.length;
    const asksAnew = this.readQuery(total);
    if (asksAnew && server) this.askServer();
    if (!changed && !asksAnew && (total ?? 0) === this.total) return;
    const { offset, pageSize, sort, search } = this.query;
    const start = server ? server.offset : offset;
    const fromTop = start !== this.offset || sort !== before.sort || search !== before.search;
    this.offset = start;
    this.total = total ?? 0;
    const shown = server
      ? this.served.items
      : pageSize
        ? local.result.slice(offset, offset + pageSize)
        : local.result;
    const { edit } = this.editor;
    if (edit && !shown.some((row) => this.keyOf(row) === edit.key)) this.editor.close();
    this.setShown(shown, fromTop);
    this.repaint();
  }

  protected keyOfItem(row: unknown): unknown {
    return this.trackBy?.(row) ?? row;
  }

  protected localsOf($row: unknown): Locals {
    return { $row };
  }

  protected keptRows(): number[] {
    const { edit } = this.editor;
    return [
      ...(this.cursor.inHeader ? [] : [this.active]),
      ...(edit ? [this.indexOfKey(edit.key, this.active)] : []),
    ];
  }

  focusRow(index: number): void {
    if (this.shown.length) this.cursor.inHeader = false;
    super.focusRow(index);
  }

  protected focusActive(): void {
    this.cursor.focusCell(this.window.rowAt(this.active) ?? this.header.row);
  }

  protected createRow(): TableRow {
    return new TableRow(this, this.window.scope, this.columns, !!this.header.row?.checkbox, 'gridcell');
  }

  protected paintRow(row: TableRow): void {
    const { cursor, editor } = this;
    const item = this.shown[row.index];
    const chosen = this.selection.has(item);
    setAttributes(row.element, {
      'aria-rowindex': this.offset + row.index + 2,
      'aria-selected': this.selectable ? chosen : null,
    });
    row.setTabStop(!cursor.inHeader && row.index === this.active ? cursor.position : -1);
    if (row.checkbox) {
      row.checkbox.checked = chosen;
      setAttributes(row.checkbox, { 'aria-label': fill(this.options(tableOptions).selectRow, {}) });
    }
    if (editor.edit && editor.edit.key === this.keyOf(item)) {
      editor.attach(row.boxes[this.columns.indexOf(editor.edit.column) + Number(!!row.checkbox)]);
    }
    this.fillRow(row);
  }

  protected fillRow({ cells, index }: TableRow): boolean {
    const $row = this.shown[index];
    let changed = false;
    for (let position = 0; position < cells.length; position++) {
      const { read, written } = this.columns[position];
      const $value = read($row);
      if (written.rest)
        changed =
          cells[position].showMarkup(written.rest, { $row, $value, $index: this.offset + index }) || changed;
      else cells[position].showText($value instanceof Date ? $value.toLocaleDateString(this.locale) : $value);
    }
    return changed;
  }

  private readSort(): void {
    this.sortKeys = parseSort(this.sort);
    this.local.sortBy(this.sortKeys, this.locale);
  }

  /** Brings `query` up to date, and says whether it changed. Another search or order starts at page 1. */
  private readQuery(total: number | undefined): boolean {
    const { query: before, sortKeys: sort } = this;
    const search = toText(this.search).trim();
    const pageSize = wholeNumber(this.pageSize) || (this.server ? this.options(tableOptions).pageSize : 0);
    const reordered = search !== before.search || sort !== before.sort;
    const asked = wholeNumber(this.page) || 1;
    const page =
      reordered && asked === before.page
        ? 1
        : clampPage(asked, pageSize, reordered && this.server ? undefined : total);
    if (page !== asked) this.assign('page', page);
    if (!reordered && page === before.page && pageSize === before.pageSize) return false;
    this.query = { page, pageSize, offset: (page - 1) * pageSize, sort, search };
    return true;
  }

  private rebuild(): void {
    const { grid, editor, cursor } = this;
    const hadFocus = grid.contains(document.activeElement);
    const rank = ({ side }: Column): number => (side === 'start' ? 0 : side === 'end' ? 2 : 1);
    this.columns = [...this.children.items].sort((a, b) => rank(a) - rank(b));
    if (editor.edit && !this.columns.includes(editor.edit.column)) editor.close();
    this.local.searchIn(this.columns.map(({ read }) => read));
    grid.hidden = !this.columns.length;
    this.header.build();
    setAttributes(grid, { 'aria-colcount': this.header.row?.boxes.length });
    this.window.rebuild();
    this.window.refresh();
    this.repaint();
    if (hadFocus) cursor.focusCell(cursor.inHeader ? this.header.row : this.window.rowAt(this.active));
  }
}
