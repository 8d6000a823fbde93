import type { Attributes, Injector, Scope } from '../core';
import { toText } from '../core/text';

const PATH = /^[^'"]*\/[^'"]*$/;
const FILE = /^[\w.-]+\.(html?|json)([?#][^'"\s]*)?$/;
const PROPERTY = /^[a-z_]\w*(\.[a-z_]\w*)+$/i;

/** For a static `prepare`: lets the `<` binding `src` take a URL that is written out, besides an expression. */
export function acceptWrittenSource(attrs: Attributes, injector: Injector): void {
  const text = toText(attrs.src).trim();
  // All or nothing, as for ng-src: half a URL is not worth a request.
  const interpolated = injector.get('$interpolate')(text, true, undefined, true);
  if (!interpolated && !PATH.test(text) && !FILE.test(text)) return;
  // `page.html` may name a file or a property.
  const property = PROPERTY.test(text) ? injector.get('$parse')(text) : undefined;
  // `$parse` hands a function back as it is. Having no length, it is nothing for `$compile` to interpolate.
  attrs.src = (...[scope]: [Scope]): unknown => {
    if (interpolated) return interpolated(scope);
    const value: unknown = property?.(scope);
    return value === undefined ? text : value;
  };
}
