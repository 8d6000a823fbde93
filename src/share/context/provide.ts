import { type Bindings, Directive } from '../../core';
import { Context, provideContext } from '../../core/context';
import { isObject, show } from '../../core/errors';

/** Offers named values to everything inside its element, through any number of components. */
export class Provide extends Directive {
  static readonly selector = '[jn-provide]';
  // Below ng-controller, whose values it may offer, and above the directives that read them.
  static readonly priority = 398;
  static readonly bindings = { values: '<jnProvide' } satisfies Bindings<Provide>;

  /** An object, such as `{store: vm.store}`. */
  values: unknown;

  constructor() {
    super();
    this.onDestroy(provideContext(this.element, this.scope, new Context(this.element, () => this.values)));
  }

  $onInit(): void {
    // Not $onChanges, for which AngularJS would add a digest to every new value.
    this.watch(
      () => this.values == null || isObject(this.values),
      (isValid) => {
        if (isValid) return;
        throw this.error('bad-context', `got ${show(this.values)}. Give an object: {store: vm.store}.`);
      },
    );
  }
}
