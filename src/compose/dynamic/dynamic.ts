import type { ICompiledExpression as Expression } from 'angular';
import {
  type Attributes,
  Directive,
  type Injector,
  type Scope,
  type Template,
  template,
  type View,
} from '../../core';
import { assignedNames, writeThrough } from '../../core/scopes';
import { bindingLocals, BINDINGS, matchBindings, signature, type Supply, targetElement } from './bindings';
import { outerTransclusion, PRIORITY, takeSource } from './source';
import { type Asker, findTarget, type Target } from './target';

interface Prepared {
  readonly source: Element;
  readonly assigned: string[];
  readonly compiled: Map<string, Template>;
  readonly mayTransclude: boolean;
}

/**
 * Becomes the directive that the expression names, with this element's attributes and content.
 * `jn-bindings` supplies declared bindings from an object, and `jn-allow` lists the permitted names.
 */
export class Dynamic extends Directive<Prepared> {
  static readonly selector = '[jn-dynamic]';
  static readonly priority = PRIORITY;
  static readonly terminal = true;
  static readonly transclude = 'element';

  static prepare(element: HTMLElement, _: Attributes, injector: Injector): Prepared {
    const source = takeSource(element, injector);
    const mayTransclude = /transclude|slot/.test(source.outerHTML);
    return { source, mayTransclude, assigned: assignedNames(source), compiled: new Map() };
  }

  private name: unknown;
  private supplies: Supply[] = [];
  private view?: View;

  $onInit(): void {
    const name = this.parse('jnDynamic');
    const values = this.parse('jnBindings');
    // Whichever watcher fires first reads everything, so a new name never meets the old bindings.
    const update = (): void => this.update(name(this.scope), values(this.scope));
    this.watch(name, update);
    const follow = (expression: Expression): void => {
      let started = false;
      this.watchCollection(expression, () => (started ? update() : (started = true)));
    };
    if (this.attrs.jnBindings) follow(values);
    if (this.attrs.jnAllow) follow(this.parse('jnAllow'));
  }

  private update(name: unknown, values: unknown): void {
    const renamed = name !== this.name;
    this.name = name;
    try {
      if (renamed) this.clear();
      if (name == null || name === '' || name === false) return;
      const asker = this.asker();
      const target = findTarget(name, asker);
      const supplies = matchBindings(target, values, asker);
      const isBound = ({ key }: Supply): boolean => this.supplies.some((supply) => supply.key === key);
      if (this.view && supplies.every(isBound)) this.view.setLocals(bindingLocals(values));
      else this.render(target, supplies, values);
    } catch (error) {
      this.clear();
      throw error;
    }
  }

  private asker(): Asker {
    // A list that is written but has not arrived allows nothing.
    const allow =
      'jnAllow' in this.attrs ? ((this.parse('jnAllow')(this.scope) as unknown) ?? []) : undefined;
    return { injector: this.injector, label: 'jn-dynamic', element: this.element, allow };
  }

  private clear(): void {
    this.view?.destroy();
    this.view = undefined;
  }

  private render(target: Target, supplied: Supply[], values: unknown): void {
    const { source, compiled, assigned, mayTransclude } = this.prepared;
    const supplies = (this.supplies = [...supplied, ...this.awaitedBindings(target, supplied)]);
    const key = signature(target, supplies);
    const markup =
      compiled.get(key) ?? template(this.injector, targetElement(target, supplies, this.injector, source));
    compiled.set(key, markup);
    this.view?.destroy();
    this.view = this.stamp(markup(this.scope, mayTransclude ? outerTransclusion(this) : undefined), {
      after: this.element,
      locals: bindingLocals(values),
      beforeLink: (scope) => {
        writeThrough(scope, assigned);
        if (this.attrs.jnBindings) this.readLive(scope);
      },
    });
  }

  /** A named object is read afresh, so that `=` writes to the current one even if its contents are the same. */
  private readLive(scope: Scope): void {
    const values = this.parse('jnBindings');
    if (!values.assign) return;
    Object.defineProperty(scope, BINDINGS, {
      get: (): unknown => values(this.scope) ?? {},
      set: () => undefined,
    });
  }

  /** Non-optional bindings act the same when unset, so binding them early spares a rebuild when they arrive. */
  private awaitedBindings(target: Target, supplied: Supply[]): Supply[] {
    if (!this.attrs.jnBindings || this.parse('jnBindings').literal) return [];
    return target.bindings
      .filter(({ optional, attribute }) => !optional && !(attribute in this.attrs))
      .filter((binding) => !supplied.some((supply) => supply.binding === binding))
      .map((binding) => ({ key: binding.attribute, binding }));
  }
}
