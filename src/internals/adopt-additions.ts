import type angular from 'angular';

type PrivateScope = angular.IScope & {
  $$watchers: object[] | null;
  $$watchersCount: number;
  $$listeners: { $destroy?: ((() => void) | undefined)[] };
  $$listenerCount: { $destroy: number };
  $$nextSibling: angular.IScope | null;
};

/**
 * Runs `link`, which links one component to `scope`. What that adds ends when `handle` is destroyed: the watchers
 * of its bindings, its `$destroy` listeners, and its isolate scope. `handle` must be the newest child of `scope`.
 */
export function adoptAdditions(scope: angular.IScope, handle: angular.IScope, link: () => void): void {
  const outer = scope as PrivateScope;
  const adopter = handle as PrivateScope;
  const earlierWatchers = new Set(outer.$$watchers);
  const listeners = (outer.$$listeners.$destroy ??= []);
  const earlierListenerCount = listeners.length;

  link();

  const isolate = adopter.$$nextSibling;
  const addedWatchers = outer.$$watchers?.filter((watcher) => !earlierWatchers.has(watcher)) ?? [];
  // AngularJS calls a controller's `$onDestroy` from a listener on the outer scope.
  const addedListeners = listeners.splice(earlierListenerCount);
  for (const listener of addedListeners) if (listener) handle.$on('$destroy', listener);

  handle.$on('$destroy', () => {
    isolate?.$destroy();
    // A destroyed scope subtracts its counts from all its ancestors, so the handle counts what it adopted.
    adopter.$$listenerCount.$destroy += addedListeners.length;
    for (const watcher of addedWatchers) {
      const index = outer.$$watchers?.indexOf(watcher) ?? -1;
      if (index < 0) continue;
      outer.$$watchers?.splice(index, 1);
      adopter.$$watchersCount++;
    }
  });
}
