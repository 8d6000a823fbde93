import { type Bindings, Directive, type Undo } from '../../core';
import { normalize } from '../../core/names';
import type { Instances } from './instances';

/** Publishes its element's controller under a name, for `jnInstances` to find. */
export class Instance extends Directive {
  static readonly selector = '[jn-instance]';
  static readonly bindings = { name: '@jnInstance', of: '@?jnInstanceOf' } satisfies Bindings<Instance>;

  /** The name. Several elements may share one. */
  name!: string;
  /** Which directive's controller, when the element has several. By default the component's. */
  of?: string;

  private withdraw?: Undo;

  $postLink(): void {
    this.publish();
  }

  $onChanges(): void {
    if (this.withdraw) this.publish();
  }

  private publish(): void {
    const { name, element } = this;
    const controller = this.controller();
    this.withdraw?.();
    this.withdraw = this.onDestroy(
      this.inject<Instances>('jnInstances').publish({ name, element, controller }),
    );
  }

  private controller(): unknown {
    const attributes = this.element.getAttributeNames().map(normalize);
    const isOwn = (name: string): boolean => !/^(jn|ng)[A-Z]/.test(name) || name === 'ngController';
    const names = this.of
      ? [normalize(this.of)]
      : [
          normalize(this.element.localName),
          ...attributes.filter(isOwn),
          ...attributes.filter((name) => name !== 'jnInstance'),
        ];
    const found = names.map((name): unknown => this.host.element.data(`$${name}Controller`)).find(Boolean);
    if (found) return found;
    throw this.error(
      'missing-controller',
      `needs ${this.of ?? 'a directive with a controller'} on the same element. Add one.`,
    );
  }
}
