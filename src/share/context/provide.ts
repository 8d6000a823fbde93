import { type Bindings, Directive } from '../../core';
import { Context, contextAt, provideContext } from '../../core/context';
import { isObject, show } from '../../core/errors';

/** Offers named values to everything inside its element, through any number of components. */
export class Provide extends Directive {
  static readonly selector = '[jn-provide]';
  // Below ng-controller, whose values it may offer, and above the directives that read them.
  static readonly priority = 398;
  static readonly bindings = { values: '&jnProvide' } satisfies Bindings<Provide>;

  /** An object, such as `{store: vm.store}`. */
  values!: () => unknown;

  private readonly offer = new Context(contextAt(this.element));

  constructor() {
    super();
    this.onDestroy(provideContext(this.element, this.scope, this.offer));
  }

  $onInit(): void {
    const first = this.values();
    if (isObject(first)) this.offer.values = first;
    this.watchCollection(this.parse('jnProvide'), (values: unknown) => {
      this.offer.values = isObject(values) ? values : {};
      if (values != null && !isObject(values))
        throw this.error('bad-context', `got ${show(values)}. Give an object: {store: vm.store}.`);
    });
  }
}
