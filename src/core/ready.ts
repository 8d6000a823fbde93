import type { Lifetime } from './lifetime';

/**
 * Calls back once, when digests have settled and no template is on its way. AngularJS does not record which element a
 * template is for, so one that is loading elsewhere on the page counts too.
 */
export function whenReady(owner: Lifetime, callback: () => void): void {
  const isLoading = (): boolean => owner.inject('$templateRequest').totalPendingRequests > 0;
  // Each check runs in a frame of its own, so that a template which requests another is seen as loading again.
  const checkInNextFrame = owner.perFrame(() => {
    if (!isLoading()) return callback();
    const stopWatching = owner.watch(isLoading, (loading) => {
      if (loading) return;
      stopWatching();
      checkInNextFrame();
    });
  });
  checkInNextFrame();
}
