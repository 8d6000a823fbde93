import angular from 'angular';
import type { Injector, Scope, Template } from '../../core/kit';
import { definitionsOf, directiveNamesOf } from '../../core/definition';
import type { Target } from './target';

type Internals = Scope & {
  $$watchers: object[] | null;
  $$watchersCount: number;
  $$listeners: { $destroy?: ((() => void) | undefined)[] };
  $$listenerCount: { $destroy: number };
  $$nextSibling: Scope | null;
};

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
 * gives both a hidden class of their own, and thousands of those make a digest many times slower.
 */
export function inPlace(injector: Injector, element: Element): Template {
  const link = injector.get('$compile')(element);
  return (writtenIn) => (parentScope, attach, parent) => {
    const scope = writtenIn as Internals;
    const handle = parentScope.$new(true) as Internals;
    const watchers = new Set(scope.$$watchers);
    const endings = (scope.$$listeners.$destroy ??= []);
    const { length } = endings;
    link(scope, (nodes) => attach(nodes as JQLite, handle), { futureParentElement: parent });
    const isolate = handle.$$nextSibling;
    const ownWatchers = scope.$$watchers?.filter((watcher) => !watchers.has(watcher)) ?? [];
    // AngularJS hangs `$onDestroy` on the outer scope.
    const ownEndings = endings.splice(length);
    for (const ending of ownEndings) if (ending) handle.$on('$destroy', ending);
    handle.$on('$destroy', () => {
      isolate?.$destroy();
      // A dying scope takes its counts off all its ancestors, so the handle answers for what it took over.
      handle.$$listenerCount.$destroy += ownEndings.length;
      for (const watcher of ownWatchers) {
        const index = scope.$$watchers?.indexOf(watcher) ?? -1;
        if (index >= 0) handle.$$watchersCount += scope.$$watchers?.splice(index, 1).length ?? 0;
      }
    });
  };
}
