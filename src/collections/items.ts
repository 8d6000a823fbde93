import { type Directive, Latest } from '../core';
import { show } from '../core/errors';
import { bodyOf, listOf, promiseOf } from '../core/helpers/replies';

export const MAX_ITEMS = 1_000_000;

const NONE: readonly never[] = [];

/** A collection's input: an array, a promise or `$resource` of one, or nothing yet. */
export class Items<T> {
  failure?: { readonly error: unknown };

  private readonly latest: Latest;
  private given: unknown;
  private value: unknown;
  private refused: unknown;

  constructor(private readonly owner: Directive) {
    this.latest = new Latest(owner);
  }

  get awaited(): boolean {
    return !this.failure && (this.value === undefined || this.pending);
  }

  /** Whether a reply is on its way. The array of a `$resource` counts as soon as it has items. */
  get pending(): boolean {
    const resource = this.value as { length?: number; $resolved?: boolean } | undefined;
    return this.latest.pending && !resource?.length && !resource?.$resolved;
  }

  /** The items as they are now. Input that is refused is reported once, and counts as none. */
  read(given: unknown): readonly T[] {
    if (!Object.is(given, this.given)) this.take(given);
    const value = listOf(this.value) ?? bodyOf(this.value);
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
    const promise = promiseOf(given);
    const isFilledInPlace = Array.isArray(given);
    this.value = promise && !isFilledInPlace ? undefined : given;
    if (!promise) return;
    this.latest.run(
      () => promise,
      (value) => (this.value = isFilledInPlace ? given : (value ?? null)),
      (error) => (this.failure = { error }),
    );
  }
}
