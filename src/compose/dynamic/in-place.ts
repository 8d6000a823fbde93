import angular from 'angular';
import type { Injector, Template } from '../../core/kit';
import { definitionsOf, directiveNamesOf } from '../../core/helpers/definitions';
import type { Target } from './target';
import { adoptAdditions } from '../../internals/adopt-additions';

/** Whether all that the element adds to the scope around it is one isolate scope and its bindings' watchers. */
export function isSelfContained(element: Element, target: Target, injector: Injector): boolean {
  const names = directiveNamesOf(element);
  return (
    !element.firstElementChild &&
    !element.textContent.trim() &&
    definitionsOf(target.name, injector).every(
      ({ scope, templateUrl }) => angular.isObject(scope) && !templateUrl,
    ) &&
    names.every((name) => name === target.name || !definitionsOf(name, injector).length)
  );
}

/**
 * Like `template`, for a self-contained element, but with no scope in between. A scope that inherits from a row
 * gives each of them its own hidden class in the JavaScript engine, and thousands of those make a digest many times slower.
 */
export function inPlace(injector: Injector, element: Element): Template {
  const link = injector.get('$compile')(element);
  return (writtenIn) => (parentScope, attach, parent) => {
    const handle = parentScope.$new(true);
    adoptAdditions(writtenIn, handle, () => {
      link(writtenIn, (nodes) => attach(nodes as JQLite, handle), { futureParentElement: parent });
    });
  };
}
