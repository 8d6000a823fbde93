import { type Attributes, Directive } from '../../core';
import type { Forward } from './forward';

type Setter = (name: string, value: unknown, write?: boolean, attribute?: string) => void;

/**
 * Forwarded attributes get an `$attrs` of their own. This passes its changes to that of the element.
 * @internal
 */
export class ForwardRelay extends Directive {
  static readonly selector = '[jn-forward-relay]';

  $onInit(): void {
    const { attrs, scope } = this;
    const forward = (scope as typeof scope & { $jnForward: Forward }).$jnForward;
    const [setOwn, setInner] = [attrs, forward.attrs].map(
      (each: Attributes) => each.$set.bind(each) as Setter,
    );
    const set: Setter = (name, value, write, attribute) => {
      setOwn(name, value, write, attribute);
      setInner(name, value, false);
    };
    attrs.$set = set;
    forward.relayed.push(attrs);
  }
}
