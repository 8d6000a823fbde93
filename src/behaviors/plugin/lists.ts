import { isObject } from '../../core/errors';
import { sameItems } from '../../core/helpers/same';

/** The caller's arrays inside a literal such as `{items: pics}`, which AngularJS compares only by identity. */
export class NestedLists {
  private lists: unknown[][] = [];
  private snapshots: unknown[][] = [];

  get haveChanged(): boolean {
    return this.lists.some((list, index) => !sameItems(list, this.snapshots[index]));
  }

  /** Takes two evaluations of one literal. An array that is identical in both belongs to the caller. */
  find(first: unknown, second: unknown): void {
    this.lists = sharedArrays(first, second);
    this.takeSnapshot();
  }

  takeSnapshot(): void {
    this.snapshots = this.lists.map((list) => [...list]);
  }
}

function sharedArrays(first: unknown, second: unknown): unknown[][] {
  if (first === second) return Array.isArray(first) ? [first] : [];
  if (!isObject(first) || !isObject(second)) return [];
  if (!Array.isArray(first) && Object.getPrototypeOf(first) !== Object.prototype) return [];
  return Object.keys(first).flatMap((key) => sharedArrays(first[key], second[key]));
}
