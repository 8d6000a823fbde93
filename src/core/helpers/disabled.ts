import type { Attributes } from '../types';

/** `disabled` or `ng-disabled`, also on an element that HTML cannot disable. */
export function isDisabled(attrs: Attributes): boolean {
  return attrs.disabled != null && attrs.disabled !== false;
}

/** `readonly` or `ng-readonly`. */
export function isReadonly(attrs: Attributes): boolean {
  return attrs.readonly != null && attrs.readonly !== false;
}
