import type { Lifetime } from './lifetime';

/**
 * Calls back once, when digests have settled and no template is on its way. AngularJS does not say whom a
 * template is for, so one that is loading elsewhere on the page counts too.
 */
export function whenReady(owner: Lifetime, callback: () => void): void {
  const isLoading = (): boolean => owner.inject('$templateRequest').totalPendingRequests > 0;
  // Each look is an event of its own, so that a template which leads to another is seen loading again.
  const look = owner.perFrame(() => {
    if (!isLoading()) return callback();
    const stop = owner.watch(isLoading, (loading) => {
      if (loading) return;
      stop();
      look();
    });
  });
  look();
}
