import { Items } from '../../collections/items';
import { Search } from '../../collections/search';
import type { State } from '../../compose/slots/status';
import { Latest, type Signal, type Undo } from '../../core';
import { bodyOf, listOf, promiseOf } from '../../core/helpers/replies';
import type { Suggest } from './suggest';

/** The suggestions for a query. An expression with `$query` does its own searching; any other is searched here. */
export class Source {
  private readonly takesQuery: boolean;
  private readonly isProperty: boolean;
  private readonly items: Items<unknown>;
  private readonly matches: Search<unknown>;
  private readonly latest: Latest;
  private given: unknown;
  private query = '';
  private failure?: { readonly error: unknown };
  private waiting?: Undo;
  private signal?: Signal;
  /** Whether it has answered at once, in which case there is nothing to debounce. */
  private immediate = false;

  constructor(private readonly owner: Suggest) {
    this.takesQuery = (owner.attrs.jnSuggest as string).includes('$query');
    this.isProperty = !this.takesQuery && 'assign' in owner.parse('jnSuggest');
    this.items = new Items(owner);
    this.latest = new Latest(owner);
    this.matches = new Search(() => [(item) => owner.labelOf(item)]);
  }

  get error(): unknown {
    return (this.failure ?? this.items.failure)?.error;
  }

  get state(): State | undefined {
    if (this.waiting || this.latest.pending) return 'loading';
    if (this.failure ?? this.items.failure) return 'error';
    if (!this.takesQuery && this.items.awaited) return 'loading';
    return this.matches.result.length ? undefined : 'empty';
  }

  /** All that is known, whether it matches or not. */
  get all(): readonly unknown[] {
    const expression = this.owner.parse('jnSuggest');
    // A plain property can be read in every digest; a call only when asked.
    return this.items.read(this.isProperty ? expression(this.owner.scope) : this.given);
  }

  /** The same array until something changes. */
  get matching(): readonly unknown[] {
    this.matches.update(this.all, this.takesQuery ? '' : this.query);
    return this.matches.result;
  }

  ask(query: string, delay: number): void {
    const isAsked = this.latest.pending || (Array.isArray(this.given) && this.query !== query);
    this.query = query;
    this.failure = undefined;
    // A whole list that is here, or on its way, serves every query.
    if (this.isProperty || (!this.takesQuery && !this.immediate && isAsked)) return;
    this.cancel();
    if (delay && this.takesQuery && !this.immediate)
      this.waiting = this.owner.timeout(() => this.send(), delay);
    else this.send();
  }

  /** Sends a request that is being debounced now. */
  flush(): void {
    if (!this.waiting) return;
    this.cancel();
    this.send();
  }

  /** Asks again if that costs no request, in case the caller's data has arrived. */
  refresh(): void {
    if (!this.immediate) return;
    const reply = this.call();
    this.given = (promiseOf(reply) ? reply : listOf(reply)) ?? reply ?? this.given;
  }

  cancel(): void {
    this.waiting?.();
    this.waiting = undefined;
    this.latest.cancel();
  }

  private call(): unknown {
    const reply = this.owner.source({ $query: this.query, $signal: this.signal });
    this.immediate = !promiseOf(reply);
    return reply;
  }

  /** A reply that holds no list is left for `Items` to refuse. */
  private take(reply: unknown): void {
    const list = listOf(reply);
    // The copy of a `$resource`'s array has no `$promise` to wait for again.
    if (list) this.given = promiseOf(list) ? [...list] : list;
    else if (this.immediate) this.given = bodyOf(reply);
    else this.given = bodyOf(reply) ?? null;
  }

  private send(): void {
    this.waiting = undefined;
    this.latest.run(
      (signal) => {
        this.signal = signal;
        this.immediate = false;
        return this.call();
      },
      (reply) => this.take(reply),
      (error) => {
        this.given = undefined;
        this.failure = { error };
      },
    );
  }
}
