import type angular from 'angular';

/** Returns a function that, however often it is called, runs `work` once in the digest's next pass, unless the scope has gone. */
export function onceInNextPass(scope: angular.IScope, work: () => void): () => void {
  let isDue = false;
  let isDestroyed = false;
  scope.$on('$destroy', () => (isDestroyed = true));
  return () => {
    if (isDue || isDestroyed) return;
    isDue = true;
    scope.$evalAsync(() => {
      isDue = false;
      if (!isDestroyed) work();
    });
  };
}
