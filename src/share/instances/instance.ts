import { type Bindings, Directive, type Injector, type Scope, type Undo } from '../../core';
import { definitionsOf, directiveNamesOf } from '../../core/helpers/definitions';
import { normalize } from '../../core/helpers/names';
import { newestIsolateScope } from '../../core/helpers/scopes';
import type { Instances } from './instances';

/** Publishes its element's directive under a name, for `jnInstances` to find. */
export class Instance extends Directive<string[]> {
  static readonly selector = '[jn-instance]';
  static readonly bindings = {
    name: '@jnInstance',
    of: '@?jnInstanceOf',
    readValue: '&?jnInstanceValue',
  } satisfies Bindings<Instance>;

  /** The directives of the element, before `replace: true` takes its tag away. */
  static prepare(element: HTMLElement, _: unknown, injector: Injector): string[] {
    return directiveNamesOf(element).filter(
      (name) => name !== 'jnInstance' && definitionsOf(name, injector).length,
    );
  }

  /** The name. Several elements may share one. */
  name!: string;
  /** Which directive's controller, when the element has several. By default the component's. */
  of?: string;
  /** For a directive with neither a controller nor a scope: publishes an object whose `value` is always this. */
  readValue?: () => unknown;

  /** AngularJS makes an element's isolate scope just before its controllers. */
  private readonly isolateScope = newestIsolateScope(this.scope);
  private withdraw?: Undo;

  $postLink(): void {
    this.publish();
  }

  $onChanges(): void {
    if (this.withdraw) this.publish();
  }

  private publish(): void {
    const { name, element } = this;
    const controller = this.findInstance();
    this.withdraw?.();
    this.withdraw = this.onDestroy(
      this.inject<Instances>('jnInstances').publish({ name, element, controller }),
    );
  }

  private findInstance(): unknown {
    const { readValue, prepared, host } = this;
    if (readValue) return Object.defineProperty({}, 'value', { get: readValue, enumerable: true });

    const controllerOf = (name: string): unknown => host.element.data(`$${name}Controller`);
    const isApplications = (name: string): boolean => !/^(jn|ng)[A-Z]/.test(name) || name === 'ngController';
    // On the root of a `replace: true` template, only the element's data tells whose template it is.
    const withController = Object.keys(host.element.data() as object).flatMap(
      (key) => /^\$(.+)Controller$/.exec(key)?.[1] ?? [],
    );
    const tag = normalize(this.element.localName);
    const first = this.of
      ? [normalize(this.of)]
      : [tag, ...[...prepared, ...withController].filter(isApplications)];
    const found =
      first.map(controllerOf).find(Boolean) ??
      (this.of ? undefined : prepared.map(controllerOf).find(Boolean)) ??
      first.map((name) => this.scopeOf(name)).find(Boolean);
    if (found) return found;
    throw this.error(
      'missing-controller',
      `needs ${this.of ?? 'a directive'} with a controller or a scope on the same element. Add one, or set jn-instance-value.`,
    );
  }

  /** A directive without a controller keeps its values on its scope. */
  private scopeOf(name: string): Scope | undefined {
    const scope =
      this.prepared.includes(name) && definitionsOf(name, this.injector).find((each) => each.scope)?.scope;
    if (!scope) return undefined;
    return scope === true ? this.scope : this.isolateScope;
  }
}
