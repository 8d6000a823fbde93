import { type Directive, Latest } from '../core';
import { show } from '../core/errors';
import { bodyOf, listOf, promiseOf } from '../core/helpers/replies';
import type { Revision } from './revision';

export const MAX_ITEMS = 1_000_000;

const NONE: readonly never[] = [];

/** A collection's input: an array, a promise or `$resource` of one, or nothing yet. */
export class Items<T> {
  failure?: { readonly error: unknown };

  private readonly latest: Latest;
  private lastInput: unknown;
  private value: unknown;
  private invalidValue: unknown;
  private refreshCount = 0;

  constructor(private readonly owner: Directive & { immutable?: boolean }) {
    this.latest = new Latest(owner);
  }

  /** Whether there is nothing to show yet: the input is undefined, or its reply is on its way. */
  get awaited(): boolean {
    return !this.failure && (this.value === undefined || this.pending);
  }

  /** Whether a reply is on its way. The array of a `$resource` counts as soon as it has items. */
  get pending(): boolean {
    const resource = this.value as { length?: number; $resolved?: boolean } | undefined;
    return this.latest.pending && !resource?.length && !resource?.$resolved;
  }

  get revision(): Revision {
    return this.owner.immutable ? this.refreshCount : undefined;
  }

  /** Makes an immutable collection look for changes in place, once. */
  refresh(): void {
    this.refreshCount++;
  }

  /** The items as they are now. Invalid input is reported once, and counts as none. */
  read(input: unknown): readonly T[] {
    if (!Object.is(input, this.lastInput)) this.setInput(input);
    const value = listOf(this.value) ?? bodyOf(this.value);
    if (value == null) return NONE;
    if (Array.isArray(value) && value.length <= MAX_ITEMS) {
      if (this.invalidValue !== undefined) this.clearFailure();
      return value as T[];
    }
    if (!Object.is(value, this.invalidValue)) {
      this.invalidValue = value;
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

  private clearFailure(): void {
    this.failure = undefined;
    this.invalidValue = undefined;
  }

  private setInput(input: unknown): void {
    this.lastInput = input;
    this.latest.cancel();
    this.clearFailure();
    const promise = promiseOf(input);
    // A `$resource` array is there at once, and is filled when its promise resolves.
    const isFilledInPlace = Array.isArray(input);
    this.value = promise && !isFilledInPlace ? undefined : input;
    if (!promise) return;
    this.latest.run(
      () => promise,
      (value) => {
        this.value = isFilledInPlace ? input : (value ?? null);
        this.refresh();
      },
      (error) => (this.failure = { error }),
    );
  }
}
