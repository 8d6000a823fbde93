import angular from 'angular';
import { type Bindings, Directive } from '../../core';
import { Context, provideContext } from '../../core/helpers/context';
import { isObject, show } from '../../core/errors';

/** Offers named values to everything inside its element, through any number of components. */
export class Provide extends Directive {
  static readonly selector = '[jn-provide]';
  // Below ng-controller, whose values it may offer, and above the directives that read them.
  static readonly priority = 398;
  static readonly bindings = { read: '&jnProvide' } satisfies Bindings<Provide>;

  /** An object, such as `{store: vm.store}`. */
  read!: () => unknown;

  private values: unknown;

  constructor() {
    super();
    this.onDestroy(provideContext(this.element, this.scope, new Context(this.element, () => this.values)));
  }

  $onInit(): void {
    const expression = this.parse('jnProvide');
    let isFirst = expression.literal;
    const setValues = (values: unknown): void => {
      // The watcher's first call brings a new copy of a literal. Keep the first one, since a directive may already hold a part of it.
      if (!isFirst || !angular.equals(values, this.values)) this.values = values;
      isFirst = false;
    };
    this.values = this.read();
    if (expression.literal) this.watchCollection(expression, setValues);
    else this.watch(expression, setValues);
    this.watch(
      () => this.values == null || isObject(this.values),
      (isValid) => {
        if (isValid) return;
        throw this.error('bad-context', `got ${show(this.values)}. Give an object: {store: vm.store}.`);
      },
    );
  }
}
