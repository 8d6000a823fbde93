import type { ICompiledExpression as Expression } from 'angular';
import {
  type Attributes,
  Directive,
  type Injector,
  type Scope,
  type Template,
  template,
  type View,
} from '../../core/kit';
import { isRepeated } from '../../core/helpers/scopes';
import { assignedNames, writeThrough } from '../../core/helpers/write-through';
import { bindingLocals, BINDINGS, matchBindings, signature, type Supply, targetElement } from './bindings';
import { inPlace, isSelfContained } from './in-place';
import { outerTransclusion, PRIORITY, takeSource } from './source';
import { type Asker, findTarget, type Target } from './target';

interface Compiled {
  readonly markup: Template;
  /** The names whose writes must pass through the view's own scope. */
  readonly assigned: string[];
}

interface Prepared {
  /** The opening tag as written, for error messages. */
  readonly written: Node;
  readonly source: Element;
  readonly compiled: Map<string, Compiled>;
  readonly mayTransclude: boolean;
}

/**
 * Becomes the directive that the expression names, with this element's attributes and content.
 * @attribute {expression} jn-dynamic The name, in kebab or camel case. An empty one shows nothing.
 * @attribute {expression} [jn-bindings] An object that supplies declared bindings, kept live.
 * @attribute {expression} [jn-allow] An array of the permitted names.
 */
export class Dynamic extends Directive<Prepared> {
  static readonly selector = '[jn-dynamic]';
  static readonly priority = PRIORITY;
  static readonly terminal = true;
  static readonly transclude = 'element';

  static prepare(element: HTMLElement, _: Attributes, injector: Injector): Prepared {
    const written = element.cloneNode();
    const source = takeSource(element, injector);
    const mayTransclude = /transclude|slot/.test(source.outerHTML);
    return { written, source, mayTransclude, compiled: new Map() };
  }

  private name: unknown;
  private supplies: Supply[] = [];
  private view?: View;
  private refusal?: string;

  $onInit(): void {
    const name = this.parse('jnDynamic');
    const values = this.parse('jnBindings');
    // Whichever watcher fires first reads everything, so a new name never meets the old bindings.
    const update = (): void => this.update(name(this.scope), values(this.scope));
    const follow = (expression: Expression): void => {
      let started = false;
      this.watchCollection(expression, () => (started ? update() : (started = true)));
    };
    if (this.attrs.jnBindings) follow(values);
    if (this.attrs.jnAllow) follow(this.parse('jnAllow'));
    // Last, so that the others notice what the target changes while it starts.
    this.watch(name, update);
  }

  private update(name: unknown, values: unknown): void {
    const { refusal } = this;
    const renamed = name !== this.name;
    this.name = name;
    this.refusal = undefined;
    try {
      if (renamed) this.clear();
      if (name == null || name === '' || name === false) return;
      const asker = this.asker();
      // A list that is written but has not arrived allows nothing yet.
      if (this.attrs.jnAllow !== undefined && asker.allow == null) return this.clear();
      const target = findTarget(name, asker);
      const supplies = matchBindings(target, values, asker);
      const isBound = ({ key }: Supply): boolean => this.supplies.some((supply) => supply.key === key);
      if (this.view && supplies.every(isBound)) this.view.setLocals(bindingLocals(values));
      else this.render(target, supplies, values);
    } catch (error) {
      this.clear();
      // Several watchers can meet the same fault.
      this.refusal = String(error);
      if (this.refusal !== refusal) throw error;
    }
  }

  private asker(): Asker {
    const allow: unknown = this.attrs.jnAllow && this.parse('jnAllow')(this.scope);
    return { injector: this.injector, label: 'jn-dynamic', element: this.prepared.written, allow };
  }

  private clear(): void {
    this.view?.destroy();
    this.view = undefined;
  }

  private render(target: Target, supplied: Supply[], values: unknown): void {
    const { compiled, mayTransclude } = this.prepared;
    const supplies = (this.supplies = [...supplied, ...this.awaitedBindings(target, supplied)]);
    const key = `${signature(target, supplies)} ${isRepeated(this.scope)}`;
    const entry = compiled.get(key) ?? this.compile(target, supplies);
    compiled.set(key, entry);
    const { markup, assigned } = entry;
    this.view?.destroy();
    this.view = this.stamp(markup(this.scope, mayTransclude ? outerTransclusion(this) : undefined), {
      after: this.element,
      locals: this.attrs.jnBindings ? bindingLocals(values) : undefined,
      beforeLink: (scope) => {
        writeThrough(scope, assigned);
        if (this.attrs.jnBindings) this.readLive(scope);
      },
    });
  }

  private compile(target: Target, supplies: Supply[]): Compiled {
    const { injector, prepared } = this;
    const element = targetElement(target, supplies, injector, prepared.source);
    // Only in a row: no controller holds that scope, so the watchers that it gains meanwhile are the target's.
    return isRepeated(this.scope) && !this.attrs.jnBindings && isSelfContained(element, target, injector)
      ? { markup: inPlace(injector, element), assigned: [] }
      : { markup: template(injector, element), assigned: assignedNames(prepared.source) };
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
