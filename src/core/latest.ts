import type angular from 'angular';
import type { Lifetime } from './lifetime';

/** Aborts when the reply is no longer wanted. Give `promise` to `$http` as its `timeout`. */
export type Signal = AbortSignal & { readonly promise: Promise<void> & angular.IPromise<void> };

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Runs requests of which only the latest counts. A reply that comes after the owner's end is dropped. */
export class Latest {
  private current?: AbortController;

  constructor(private readonly owner: Lifetime) {
    owner.onDestroy(() => this.cancel());
  }

  get pending(): boolean {
    return !!this.current;
  }

  /**
   * A plain value is delivered at once, and that of any kind of promise inside a digest.
   * Without `onError`, a failure goes to `$exceptionHandler`.
   */
  run<T>(
    request: (signal: Signal) => T | PromiseLike<T>,
    onValue: (value: T) => void,
    onError: (error: unknown) => void = this.owner.inject('$exceptionHandler'),
  ): void {
    this.cancel();
    if (this.owner.destroyed) return;
    const controller = (this.current = new AbortController());
    const promise = new Promise<void>((resolve) => {
      controller.signal.addEventListener('abort', () => resolve());
    });
    const settle = (deliver: () => void): void => {
      if (this.current !== controller) return;
      this.current = undefined;
      this.owner.digest.run(deliver);
    };
    let reply: T | PromiseLike<T>;
    try {
      reply = request(Object.assign(controller.signal, { promise }));
    } catch (error) {
      return settle(() => onError(error));
    }
    if (!isThenable(reply)) return settle(() => onValue(reply));
    reply.then(
      (value) => settle(() => onValue(value)),
      (error: unknown) => settle(() => onError(error)),
    );
  }

  cancel(): void {
    const { current } = this;
    this.current = undefined;
    current?.abort();
  }
}
