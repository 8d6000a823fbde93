import { type Scope, uniqueId } from '../../core/kit';
import { namespaceAt } from '../../core/helpers/namespace';

/** The `jnIds` service: what `jn-id` does, for code that is not a `Directive`. */
export class Ids {
  /** The id for a short name in this scope. Give the element too, so that a `jn-id-scope` around it counts. */
  get(name: string, scope: Scope, element?: Element | JQLite): string {
    const near = element && unwrap(element);
    return namespaceAt(scope, near).ownId(name, near);
  }

  /** The element's id. One without an id gets a new one. */
  ensure(element: Element | JQLite, hint = 'id'): string {
    return (unwrap(element).id ||= uniqueId(hint));
  }

  /** A new id on every call. */
  unique(hint = 'id'): string {
    return uniqueId(hint);
  }
}

function unwrap(element: Element | JQLite): Element {
  return element instanceof Node ? element : element[0];
}
