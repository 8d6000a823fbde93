import { type Directive, whenReady } from '../../core';

/** Returns a function that, however often it is called, runs `work` once the owner's children have rendered. */
export function afterRender(owner: Directive, work: () => void): () => void {
  const { element } = owner;
  let isWaiting = false;

  const run = (): void => {
    isWaiting = false;
    if (!owner.destroyed) work();
  };
  // ngAnimate marks what it animates, and keeps a removed child on the page until it has finished.
  const runAfterAnimations = (): void => {
    if (element.querySelector('[data-ng-animate]')) whenReady(owner, runAfterAnimations);
    else run();
  };
  const check = owner.perDigest(() => {
    if (owner.inject('$templateRequest').totalPendingRequests) whenReady(owner, runAfterAnimations);
    else runAfterAnimations();
  });
  // `ng-class` and `ng-show` write their classes after the digest, so the check waits for one more.
  const checkAfterClasses = owner.perDigest(check);

  return () => {
    if (isWaiting) return;
    isWaiting = true;
    // These have no children to wait for, so a chart that follows a stream costs no further digest.
    if (element.matches('canvas, input, textarea')) owner.scope.$evalAsync(run);
    else checkAfterClasses();
  };
}
