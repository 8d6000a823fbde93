import { isObject } from '../../core/errors';
import { sameItems } from '../../core/helpers/same';

/** The caller's arrays inside a literal such as `{items: pics}`, which AngularJS compares only by identity. */
export class NestedLists {
  private lists: unknown[][] = [];
  private copies: unknown[][] = [];

  get haveChanged(): boolean {
    return this.lists.some((list, index) => !sameItems(list, this.copies[index]));
  }

  /** Takes two evaluations of one literal. What they share is the caller's data. */
  find(first: unknown, second: unknown): void {
    this.lists = sharedArrays(first, second);
    this.remember();
  }

  remember(): void {
    this.copies = this.lists.map((list) => [...list]);
  }
}

function sharedArrays(first: unknown, second: unknown): unknown[][] {
  if (first === second) return Array.isArray(first) ? [first] : [];
  if (!isObject(first) || !isObject(second)) return [];
  if (!Array.isArray(first) && Object.getPrototypeOf(first) !== Object.prototype) return [];
  return Object.keys(first).flatMap((key) => sharedArrays(first[key], second[key]));
}
