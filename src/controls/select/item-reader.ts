import angular from 'angular';
import { attributeReader } from '../../collections/readers';
import type { Directive } from '../../core';
import { isObject } from '../../core/errors';
import { defaultLabel } from '../../core/helpers/label';
import { toText } from '../../core/text';
import type { Reader } from '../../interaction/paths';

/** How well two values match. A better match has a higher number. */
export const Match = { none: 0, sameId: 1, equal: 2, identical: 3 } as const;

/** Reads an item's label, value, group and identity, as the `*-by` attributes say. */
export class ItemReader {
  readonly valueBy?: Reader;
  readonly groupBy?: Reader;
  readonly searchBy?: Reader;

  private readonly labelBy?: Reader;
  private readonly trackBy?: Reader;
  private readonly disabledBy?: Reader;

  constructor(private readonly owner: Directive & { readonly creatable?: boolean }) {
    const read = (attribute: string): Reader | undefined => attributeReader(owner, attribute, '$item');
    this.labelBy = read('labelBy');
    this.valueBy = read('valueBy');
    this.groupBy = read('groupBy');
    this.searchBy = read('searchBy');
    this.trackBy = read('trackBy');
    this.disabledBy = read('disabledBy');
  }

  label(item: unknown): string {
    if (!this.labelBy) return defaultLabel(item);
    // A typed tag has no fields, and is its own label.
    return toText(this.labelBy(item) ?? (isObject(item) ? '' : item));
  }

  value(item: unknown): unknown {
    if (!this.valueBy) return item;
    const value = this.valueBy(item);
    return value === undefined && !isObject(item) ? item : value;
  }

  isDisabled(item: unknown): boolean {
    return this.disabledBy ? !!this.disabledBy(item) : isObject(item) && item.disabled === true;
  }

  /** A key that all matching values share, so that a search need not compare every pair. */
  key(value: unknown): string {
    return toText(this.id(value) ?? (isObject(value) ? defaultLabel(value) : value));
  }

  /** Compares two values that have the same key. The id `2` matches `'2'`, unless an item has `'2'` itself. */
  match(a: unknown, b: unknown): number {
    if (Object.is(a, b)) return Match.identical;
    if (a == null || b == null || isObject(a) !== isObject(b)) return Match.none;
    // The typed tag '2' is not the item with the id 2.
    if (!isObject(a)) return this.owner.creatable ? Match.none : Match.sameId;
    // Objects with ids are not compared deeply, because records often refer to each other in a circle.
    if (this.id(a) == null || this.id(b) == null) return angular.equals(a, b) ? Match.equal : Match.none;
    return this.label(a) === this.label(b) ? Match.equal : Match.sameId;
  }

  private id(value: unknown): unknown {
    if (!isObject(value)) return value;
    const id = this.trackBy ? this.trackBy(value) : value.id;
    return isObject(id) ? angular.toJson(id) : id;
  }
}
