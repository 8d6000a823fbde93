import type { Markup, Scope } from '../../core/kit';
import { show } from '../../core/errors';
import { Placeholder } from './placeholder';
import { nearestTemplate, templatesVersion } from './templates';

const MAX_DEPTH = 500;

const outlets = new WeakMap<Scope, Outlet>();

/**
 * Stamps the nearest `jn-template` whose name the expression gives. Its own content shows if there is none.
 * @attribute {expression} jn-outlet The template's name.
 */
export class Outlet extends Placeholder {
  static readonly selector = '[jn-outlet]';

  protected readonly fallsBackWhenBlank = false;

  private readonly outer = outletAround(this.scope);
  private readonly outermost: Outlet = this.outer?.outermost ?? this;
  private readonly depth: number = (this.outer?.depth ?? 0) + 1;
  private overflowed = false;

  // Stamping from a watcher keeps recursion off the call stack, and within one pass of the digest.
  $postLink(): void {
    const expression = this.parse('jnOutlet');
    let name: unknown;
    let version = -1;
    let markup: Markup | undefined;
    const findTemplate = (): Markup | undefined => {
      const wanted: unknown = expression(this.scope);
      if (wanted === name && version === templatesVersion()) return markup;
      name = wanted;
      version = templatesVersion();
      return (markup =
        typeof name === 'string' ? nearestTemplate(name, this.element, this.scope) : undefined);
    };
    this.watch(findTemplate, () => {
      // Once one branch is too deep, the others stop too, since their number can grow exponentially.
      if (this.outermost.overflowed) return;
      if (markup && this.depth > MAX_DEPTH) this.overflow(name);
      else this.show(markup, true, (scope) => outlets.set(scope, this));
    });
  }

  private overflow(name: unknown): void {
    const { outermost } = this;
    outermost.overflowed = true;
    outermost.perDigest(() => {
      outermost.show(undefined);
      outermost.overflowed = false;
    })();
    const problem = `nests ${show(name)} more than ${MAX_DEPTH} deep. End the recursion with ng-if or ng-repeat.`;
    throw this.error('endless-template', problem);
  }
}

function outletAround(scope: Scope | null): Outlet | undefined {
  return scope ? (outlets.get(scope) ?? outletAround(scope.$parent)) : undefined;
}
