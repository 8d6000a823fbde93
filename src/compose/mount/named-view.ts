import { type Lifetime, type Place, type Scope, sharedTemplate, type View } from '../../core';
import { bindingLocals, matchBindings, targetElement } from '../dynamic/bindings';
import { type LookupContext, findTarget } from '../dynamic/target';

/** Shows a directive chosen by name, with bindings from an object, under the safety rules of `jn-dynamic`. */
export class NamedView {
  private view?: View;
  private name?: string;
  private bound: string[] = [];

  constructor(
    private readonly owner: Lifetime,
    private readonly place: Place,
    private readonly writtenIn: Scope = owner.scope,
  ) {}

  /**
   * Keeps the instance unless the name changes or a new key appears.
   * @param offered Bindings that the target gets only if it declares them.
   */
  show(name: unknown, bindings: unknown, lookup: LookupContext, offered: Record<string, unknown> = {}): void {
    const target = findTarget(name, lookup);
    const given = matchBindings(target, bindings, lookup);
    const wanted = target.bindings
      .filter((binding) => !given.some((boundKey) => boundKey.binding === binding))
      // A non-optional binding acts the same when unset, so binding it now spares a rebuild later.
      .filter(({ attribute, optional }) => Object.hasOwn(offered, attribute) || !optional)
      .map((binding) => ({ key: binding.attribute, binding }));
    const boundKeys = [...given, ...wanted];
    // Pass the caller's own object where possible, so that what a `=` binding writes is still there at the next call.
    const locals = bindingLocals(
      Object.keys(offered).length ? { ...offered, ...(bindings as object | undefined) } : bindings,
    );
    if (target.name === this.name && boundKeys.every(({ key }) => this.bound.includes(key))) {
      return this.view?.setLocals(locals);
    }
    this.clear();
    this.name = target.name;
    this.bound = boundKeys.map(({ key }) => key);
    const { injector } = this.owner;
    const markup = sharedTemplate(injector, targetElement(target, boundKeys, injector).outerHTML);
    this.view = this.owner.stamp(markup(this.writtenIn), { ...this.place, locals, repeated: true });
  }

  get element(): Element | undefined {
    return this.view?.nodes.find((node) => node instanceof Element);
  }

  clear(): void {
    this.view?.destroy();
    this.view = this.name = undefined;
  }
}
