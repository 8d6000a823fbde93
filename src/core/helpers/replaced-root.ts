import { definitionsOf } from './definitions';
import { normalize } from './names';
import type { Attributes, Injector } from '../types';

/**
 * For a directive that transcludes its element, where that is the root of a `replace: true` template. The caller's
 * attributes have been copied onto the root, so AngularJS would run the caller's `ng-repeat` a second time.
 */
export function dropCallersStampingAttributes(
  name: string,
  element: Element,
  attrs: Attributes,
  injector: Injector,
): void {
  // `$attr` lists the caller's attributes before the template's. The element has them the other way round.
  const collected = Object.keys(attrs.$attr);
  const written = element.getAttributeNames();
  const own = written.findIndex((attribute) => normalize(attribute) === name);
  for (const attribute of own < 0 ? [] : written.slice(own + 1)) {
    const other = normalize(attribute);
    const index = collected.indexOf(other);
    const isCallers = index >= 0 && index < collected.indexOf(name);
    if (isCallers && definitionsOf(other, injector).some(({ transclude }) => transclude === 'element')) {
      element.removeAttribute(attribute);
    }
  }
}
