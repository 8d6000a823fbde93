import type angular from 'angular';

type Promise = angular.IPromise<unknown>;

/** Keeps AngularJS from logging the promise's rejection as unhandled. */
export function markHandled(promise: Promise): void {
  promise.catch(() => undefined);
}

/**
 * A dismissal rejects `result`, and with it each promise made from that by `then(onClose)` or `finally`. AngularJS
 * would log every one as unhandled. Returns a function that marks them as handled. Call it only for a dismissal,
 * so that an error thrown by `onClose` is still logged.
 */
export function prepareQuietDismissal(result: Promise): () => void {
  const followers: Promise[] = [];
  let isDismissed = false;

  function follow(promise: Promise): Promise {
    const then = promise.then.bind(promise) as (...handlers: unknown[]) => Promise;
    const always = promise.finally.bind(promise) as (...handlers: unknown[]) => Promise;
    const method = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
    Object.defineProperties(promise, {
      then: method((...handlers: unknown[]) => (handlers[1] ? then(...handlers) : follow(then(...handlers)))),
      finally: method((...handlers: unknown[]) => follow(always(...handlers))),
    });
    if (isDismissed) markHandled(promise);
    else followers.push(promise);
    return promise;
  }

  follow(result);
  return () => {
    isDismissed = true;
    followers.forEach(markHandled);
  };
}
