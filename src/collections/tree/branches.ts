import { type Directive, Latest, type Signal } from '../../core';
import { show } from '../../core/errors';
import { listOf } from '../../core/helpers/replies';
import type { Entry } from './outline';

/** Children that are loaded when their parent first opens. They are kept here, not put in the caller's nodes. */
export class Branches {
  readonly loaded = new Map<unknown, unknown[]>();
  readonly failed = new Set<unknown>();

  private readonly requests = new Map<unknown, Latest>();

  constructor(
    private readonly owner: Directive,
    private readonly onSettled: () => void,
  ) {}

  isLoading({ key }: Entry): boolean {
    return !!this.requests.get(key)?.pending;
  }

  load(entry: Entry, request: (signal: Signal) => unknown): void {
    const { key } = entry;
    if (this.isLoading(entry) || this.failed.has(key)) return;
    const latest = this.requests.get(key) ?? new Latest(this.owner);
    this.requests.set(key, latest);
    const fail = (): void => {
      this.failed.add(key);
      this.onSettled();
    };
    latest.run(
      request,
      (reply, body) => {
        const children = listOf(reply) ?? body ?? [];
        if (!Array.isArray(children)) {
          fail();
          throw this.owner.error('bad-items', `got ${show(children)} from load-children. Give an array.`);
        }
        this.loaded.set(key, Array.from(children));
        this.onSettled();
      },
      fail,
    );
  }

  forget(): void {
    for (const request of this.requests.values()) request.cancel();
    this.requests.clear();
    this.loaded.clear();
    this.failed.clear();
  }
}
