import { type Directive, Latest } from '../core';
import { isObject, show } from '../core/errors';
import { isThenable } from '../core/latest';
import { sameItems } from './snapshot';

export const MAX_ITEMS = 1_000_000;

const NONE: readonly never[] = [];

/** What a promise gave; from `$http`, the response's data. */
export function bodyOf(reply: unknown): unknown {
  return isObject(reply) && 'data' in reply ? reply.data : reply;
}

/** A filter gives a new array each time, which a `<` binding would take for endless change. */
function steady(owner: Directive, attribute: string): void {
  const expression = owner.parse(attribute);
  if (!owner.attrs[attribute] || expression.literal || !!expression.assign) return;
  let last: unknown;
  const keepEqual = (now: unknown): unknown =>
    now !== last && Array.isArray(now) && Array.isArray(last) && sameItems(now, last) ? last : (last = now);
  owner.attrs[attribute] = owner.inject('$parse')(
    owner.attrs[attribute] as string,
    Object.assign(keepEqual, { $stateful: true }),
  );
}

/** A collection's input: an array, a promise of one, or nothing yet. */
export class Items<T> {
  failure?: { readonly error: unknown };

  private readonly latest: Latest;
  private given: unknown;
  private value: unknown;
  private refused: unknown;

  /** Made in the owner's constructor, before AngularJS binds `attribute`. */
  constructor(
    private readonly owner: Directive,
    attribute?: string,
  ) {
    this.latest = new Latest(owner);
    if (attribute) steady(owner, attribute);
  }

  get awaited(): boolean {
    return this.value === undefined && !this.failure;
  }

  /** The items as they are now. Input that is refused is reported once, and counts as none. */
  read(given: unknown): readonly T[] {
    if (!Object.is(given, this.given)) this.take(given);
    const { value } = this;
    if (value == null) return NONE;
    if (Array.isArray(value) && value.length <= MAX_ITEMS) {
      if (this.refused !== undefined) this.refused = this.failure = undefined;
      return value as T[];
    }
    if (!Object.is(value, this.refused)) {
      this.refused = value;
      this.fail(
        Array.isArray(value)
          ? this.owner.error(
              'too-many-items',
              `got ${value.length} items; the limit is ${MAX_ITEMS}. Page them on the server.`,
            )
          : this.owner.error('bad-items', `got ${show(value)}. Give an array, or a promise of one.`),
      );
    }
    return NONE;
  }

  fail(error: unknown): void {
    this.failure = { error };
    this.owner.inject('$exceptionHandler')(error);
  }

  private take(given: unknown): void {
    this.given = given;
    this.latest.cancel();
    this.failure = this.refused = undefined;
    this.value = isThenable(given) ? undefined : given;
    if (!isThenable(given)) return;
    this.latest.run(
      () => given,
      (value) => (this.value = bodyOf(value) ?? null),
      (error) => (this.failure = { error }),
    );
  }
}
