import { openNamespace } from '../../core/helpers/namespace';
import { IdDirective } from './id-directive';

/**
 * Opens a new namespace for ids. Given a prefix, it makes ids predictable: `billing` yields `billing-email`.
 * @attribute {text} jn-id-scope The prefix, if any.
 */
export class IdScope extends IdDirective {
  static readonly selector = '[jn-id-scope]';
  static readonly priority = 399;

  constructor() {
    super();
    const namespace = openNamespace(this.scope, this.element);
    this.observeText('jnIdScope', (prefix) => void namespace.setPrefix(prefix.trim()));
  }
}
