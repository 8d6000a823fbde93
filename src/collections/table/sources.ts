import { type Directive, Latest, type Signal, type Undo } from '../../core';
import { isObject, show } from '../../core/errors';
import { fieldReader, type Reader } from '../../interaction/paths';
import { MAX_ITEMS } from '../items';
import { Search } from '../search';
import { Snapshot } from '../snapshot';
import { sortBy } from '../sorting';
import { tableOptions } from './options';
import type { SortKey } from './sort-order';

/** What `load` is asked for. Pages count from 1, and `offset` from 0. */
export interface TableQuery {
  readonly page: number;
  readonly pageSize: number;
  readonly offset: number;
  readonly sort: readonly SortKey[];
  readonly search: string;
}

/** Searches and sorts rows in the browser, again only when something that matters has changed. */
export class LocalRows {
  result: readonly unknown[] = [];

  private readonly matches = new Search<unknown>(() => this.searched);
  private readonly sortValues = new Snapshot<unknown>();
  private searched: readonly Reader[] = [];
  private sort: readonly SortKey[] = [];
  private sortReaders: Reader[] = [];
  private locale = '';

  searchIn(readers: readonly Reader[]): void {
    this.searched = readers;
    this.matches.forgetReaders();
  }

  sortBy(sort: readonly SortKey[], locale: string): void {
    this.sort = sort;
    this.locale = locale;
    this.sortReaders = sort.map(({ field }) => fieldReader(field));
  }

  /** Returns whether `result` was made anew. */
  update(rows: readonly unknown[], search: unknown): boolean {
    this.matches.update(rows, search);
    const found = this.matches.result;
    if (!this.sort.length) return this.result !== (this.result = found);
    if (!this.sortValues.update(found, this.sortReaders)) return false;
    const columns = this.sort.map(({ direction }, index) => ({
      values: this.sortValues.values[index],
      descending: direction === 'desc',
    }));
    this.result = sortBy(found, columns, this.locale);
    return true;
  }
}

/** Asks the server for one page, once for each distinct query. */
export class ServerRows {
  rows: readonly unknown[] = [];
  /** Unknown until the first reply. */
  total?: number;
  /** Where `rows` begin, which lags behind the query while a request is under way. */
  offset = 0;
  failure?: { readonly error: unknown };

  private readonly latest: Latest;
  private query?: TableQuery;
  private waiting?: Undo;

  constructor(
    private readonly owner: Directive,
    private readonly load: (query: TableQuery, signal: Signal) => unknown,
  ) {
    this.latest = new Latest(owner);
  }

  get loading(): boolean {
    return !this.query || !!this.waiting || this.latest.pending;
  }

  ask(query: TableQuery): void {
    const before = this.query;
    if (JSON.stringify(query) === JSON.stringify(before)) return;
    this.query = query;
    if (!before || before.search === query.search) return this.reload();
    this.latest.cancel();
    this.waiting?.();
    this.waiting = this.owner.timeout(() => this.reload(), this.owner.options(tableOptions).debounce);
  }

  reload(): void {
    const { query } = this;
    this.waiting?.();
    this.waiting = this.failure = undefined;
    if (!query) return;
    this.latest.run(
      (signal) => this.load(structuredClone(query), signal),
      (reply) => this.take(reply, query),
      (error) => (this.failure = { error }),
    );
  }

  private take(reply: unknown, { offset, pageSize }: TableQuery): void {
    const body = isObject(reply) && 'status' in reply && 'data' in reply ? reply.data : reply;
    const { rows, total } = isObject(body) && !Array.isArray(body) ? body : { rows: body, total: undefined };
    if (!Array.isArray(rows) || rows.length > MAX_ITEMS) {
      this.failure = {
        error: this.owner.error('bad-items', `got ${show(body)} from load. Give {rows, total}.`),
      };
      throw this.failure.error;
    }
    this.rows = rows;
    this.offset = offset;
    // Without a total, a full page suggests that there is more.
    this.total =
      Number(total ?? NaN) >= 0 ? Number(total) : offset + rows.length + Number(rows.length === pageSize);
  }
}
