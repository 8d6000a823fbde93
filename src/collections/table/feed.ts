import { toText } from '../../core/text';
import type { Items } from '../items';
import { sameValue, Snapshot } from '../snapshot';
import { HeldOrder } from './held-order';
import { LocalRows } from './local-rows';
import { tableOptions } from './options';
import { clampPage, wholeNumber } from './paging';
import { ServerRows, type TableQuery } from './server-rows';
import { formatSort, parseSort, type SortKey } from './sort-order';
import type { Table } from './table';

/** Turns a table's `search`, `sort` and `page` into the rows to show, in the browser or through the server. */
export class Feed {
  rows: readonly unknown[] = [];
  /** Where `rows` begin, among the `total` on all pages. */
  offset = 0;
  total = 0;
  isOpenEnded = false;
  sort: SortKey[] = [];
  query: TableQuery = { page: 0, pageSize: 0, offset: 0, sort: [], search: '' };
  readonly local = new LocalRows();
  readonly server?: ServerRows;

  private readonly served = new Snapshot<unknown>();
  private readonly askServer: () => void;
  private key: unknown;
  private held?: HeldOrder;
  /** Whether `rows` may be in an order that is no longer held. */
  private wasHeld = false;

  constructor(
    private readonly table: Table,
    private readonly input: Items<unknown>,
  ) {
    const { load } = table;
    this.key = table.key;
    this.server = load && new ServerRows(table, ($query, $signal) => load({ $query, $signal }));
    this.askServer = table.perDigest(() => this.server?.ask(this.query));
    table.watchCollection(
      () => formatSort(parseSort(table.sort)),
      () => this.local.sortBy((this.sort = parseSort(table.sort)), table.locale),
    );
    table.onOptionsChange(() => this.local.sortBy(this.sort, table.locale));
  }

  /** All the rows at hand, before any search. */
  get source(): readonly unknown[] {
    return this.server?.rows ?? this.input.read(this.table.rows);
  }

  /** The rows of this page in their true order, which differs from `rows` while that is held. */
  get ordered(): readonly unknown[] {
    const { offset, pageSize } = this.query;
    if (this.server) return this.served.items;
    return pageSize ? this.local.result.slice(offset, offset + pageSize) : this.local.result;
  }

  /** Asks the server again once the digest has settled, and so with the query as it then is. */
  reload(): void {
    this.server?.expire();
    this.askServer();
  }

  /** Keeps the rows where they are until `release`, another query, or rows that come or go. */
  hold(): void {
    if (!this.sort.length && !this.query.search) return;
    this.held ??= new HeldOrder(this.rows, this.source, (row) => this.table.keyOf(row));
  }

  release(): void {
    if (!this.held) return;
    this.held = undefined;
    this.wasHeld = true;
    this.table.scope.$evalAsync();
  }

  /** Runs in every digest. Gives nothing unless something has changed. */
  update(): { fromTop: boolean } | undefined {
    const { table, input, server, local, query: before } = this;
    if (server) input.failure = server.failure;
    const changed = server
      ? this.served.update(server.rows)
      : local.update(input.read(table.rows), table.search);
    if (this.held && !this.held.follow(this.source)) this.release();
    const total = server ? server.total : local.result.length;
    // A held row that the search no longer finds still counts, so that its page stays.
    const asksAnew = this.readQuery(this.held ? this.total : total);
    if (asksAnew) this.release();
    if (this.held) return this.rows === (this.rows = this.held.rows) ? undefined : { fromTop: false };
    const { offset, sort, search } = this.query;
    const start = server ? server.offset : offset;
    const isOpenEnded = !!server?.isOpenEnded;
    if (asksAnew && server) this.askServer();
    if (
      !changed &&
      !this.wasHeld &&
      !asksAnew &&
      total === this.total &&
      start === this.offset &&
      isOpenEnded === this.isOpenEnded
    )
      return undefined;
    const fromTop = start !== this.offset || sort !== before.sort || search !== before.search;
    this.offset = start;
    this.total = total;
    this.isOpenEnded = isOpenEnded;
    this.wasHeld = false;
    this.rows = this.ordered;
    return { fromTop };
  }

  /** Brings `query` up to date, and says whether it changed. Another key, search or order starts at page 1. */
  private readQuery(total: number): boolean {
    const { table, server, sort, query: before } = this;
    const search = toText(table.search).trim();
    const pageSize = wholeNumber(table.pageSize) || (server ? table.options(tableOptions).pageSize : 0);
    const rekeyed = !sameValue(table.key, this.key);
    if (rekeyed) server?.forget();
    this.key = table.key;
    const reordered = rekeyed || search !== before.search || sort !== before.sort;
    const asked = wholeNumber(table.page) || 1;
    // The total of another search, or a guess at one, says nothing about the last page.
    const known = server && (server.search !== search || server.isOpenEnded) ? undefined : total;
    const page = reordered && asked === before.page ? 1 : clampPage(asked, pageSize, known);
    if (page !== asked) table.assign('page', page);
    if (!reordered && page === before.page && pageSize === before.pageSize) return false;
    this.query = { page, pageSize, offset: (page - 1) * pageSize, sort, search };
    return true;
  }
}
