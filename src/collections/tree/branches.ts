import { type Directive, Latest, type Signal } from '../../core';
import { show } from '../../core/errors';
import { listOf } from '../../core/helpers/replies';
import type { Entry } from './outline';

/** While more replies than this are awaited, those that arrive show together, in the next frame. */
const MANY_REQUESTS = 10;

/** Children that are loaded when their parent first opens. They are kept here, not put in the caller's nodes. */
export class Branches {
  readonly loaded = new Map<unknown, unknown[]>();
  readonly failed = new Set<unknown>();

  private readonly requests = new Map<unknown, Latest>();
  private readonly awaited = new Set<unknown>();
  /** Replies that do not show yet: the children, or nothing after a failure. */
  private readonly arrived = new Map<unknown, unknown[] | undefined>();
  private readonly showInNextFrame: () => void;

  constructor(
    private readonly owner: Directive,
    private readonly onSettled: () => void,
  ) {
    this.showInNextFrame = owner.perFrame(() => this.showArrived());
  }

  isLoading({ key }: Entry): boolean {
    return this.awaited.has(key) || this.arrived.has(key);
  }

  load(entry: Entry, request: (signal: Signal) => unknown): void {
    const { key } = entry;
    if (this.isLoading(entry) || this.failed.has(key)) return;
    const latest = this.requests.get(key) ?? new Latest(this.owner);
    this.requests.set(key, latest);
    this.awaited.add(key);
    const fail = (): void => this.receive(key, undefined);
    latest.run(
      request,
      (reply, body) => {
        const children = listOf(reply) ?? body ?? [];
        if (!Array.isArray(children)) {
          fail();
          throw this.owner.error('bad-items', `got ${show(children)} from load-children. Give an array.`);
        }
        this.receive(key, Array.from(children));
      },
      fail,
    );
  }

  forget(): void {
    for (const request of this.requests.values()) request.cancel();
    this.requests.clear();
    this.loaded.clear();
    this.failed.clear();
    this.awaited.clear();
    this.arrived.clear();
  }

  /** Showing a reply reads the whole tree again, which for each of a thousand replies would take seconds. */
  private receive(key: unknown, children: unknown[] | undefined): void {
    this.awaited.delete(key);
    this.arrived.set(key, children);
    if (this.awaited.size > MANY_REQUESTS) this.showInNextFrame();
    else this.showArrived();
  }

  private showArrived(): void {
    if (!this.arrived.size) return;
    for (const [key, children] of this.arrived) {
      if (children) this.loaded.set(key, children);
      else this.failed.add(key);
    }
    this.arrived.clear();
    this.onSettled();
  }
}
