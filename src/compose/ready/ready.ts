import { type Bindings, Directive, whenReady } from '../../core';

/** Calls back once, when everything inside its element has linked, `templateUrl` and repeated content too. */
export class Ready extends Directive {
  static readonly selector = '[jn-ready]';
  static readonly bindings = { onReady: '&jnReady' } satisfies Bindings<Ready>;

  /** Called with `$element`. */
  onReady!: (locals: { $element: JQLite }) => void;

  $postLink(): void {
    whenReady(this, () => this.onReady({ $element: this.host.element }));
  }
}
