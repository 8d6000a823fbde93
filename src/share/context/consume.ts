import { Directive, type Scope } from '../../core';
import { Context } from '../../core/helpers/context';
import { show } from '../../core/errors';
import { isLocalName } from '../../core/helpers/scopes';
import { assignedNames, writeThrough } from '../../core/helpers/write-through';

/**
 * Lets its element and content see provided values. It has no watcher.
 * @attribute {text} jn-consume The names: `store`, `store, user`, or `store as shop`.
 */
export class Consume extends Directive<string[]> {
  static readonly selector = '[jn-consume]';
  // Above ng-repeat and ng-if, whose expressions may read the values.
  static readonly priority = 1001;
  static readonly terminal = true;
  static readonly transclude = 'element';

  static prepare(element: HTMLElement): string[] {
    return assignedNames(element);
  }

  $onInit(): void {
    this.stamp(this.content(), {
      after: this.element,
      beforeLink: (scope) => {
        writeThrough(scope, this.prepared);
        for (const [, name, alias = name] of (this.attrs.jnConsume as string).matchAll(
          /([^\s,]+)(?:\s+as\s+([^\s,]+))?/g,
        )) {
          this.attempt(() => this.expose(scope, name, alias));
        }
      },
    });
  }

  private expose(scope: Scope, name: string, alias: string): void {
    if (!/^[a-z_$][\w$]*$/i.test(alias) || !isLocalName(scope, alias)) {
      throw this.error(
        'bad-context',
        `cannot call a value ${show(alias)}. Write "store" or "store as shop".`,
      );
    }
    const context = new Context(this.element);
    const refuse = (): Error =>
      this.error('bad-context', `cannot assign to ${alias}. Provide an object, and set its properties.`);
    Object.defineProperty(scope, alias, {
      configurable: true,
      get: () => context.get(name),
      // A scope further down, such as a row's, may still have its own value of this name.
      set(this: Scope, value: unknown) {
        if (this === scope) throw refuse();
        Object.defineProperty(this, alias, { value, writable: true, configurable: true, enumerable: true });
      },
    });
  }
}
