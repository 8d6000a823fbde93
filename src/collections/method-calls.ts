import type { Directive } from '../core';
import { isOneTime } from '../internals/expressions';

/**
 * A method may be called before the digest that brings its data, or while that data is on its way.
 * This queues the work of such calls, and runs it in order once the data is there.
 */
export class MethodCalls {
  private readonly waiting: (() => void)[] = [];
  private readonly schedule: () => void;

  /** `readData` takes in the data as it is now, and says whether it is complete. */
  constructor(
    private readonly owner: Directive,
    readData: () => boolean,
  ) {
    this.schedule = owner.perDigest(() => {
      if (!readData()) return;
      for (const work of this.waiting.splice(0)) work();
    });
  }

  add(work: () => void): void {
    this.waiting.push(work);
    this.schedule();
  }

  /** Call this when the data is complete. */
  resume(): void {
    if (this.waiting.length) this.schedule();
  }

  /** Reads `<` bindings ahead of their watchers. Only property paths: a call or a filter may have effects. */
  readBindings(...names: string[]): void {
    const { owner } = this;
    for (const name of names) {
      const expression = owner.parse(name);
      if (!expression.assign || isOneTime(expression)) continue;
      const read = (): boolean => Reflect.set(owner, name, expression(owner.callerScope));
      read();
      // The watcher sees no change if the caller puts the old value back.
      owner.scope.$evalAsync(read);
    }
  }
}
