import { type Binding, definitionsOf } from './definition';
import type { Directive } from './directive';
import { normalize } from './names';
import type { Scope } from './services';

/**
 * Beside `ng-controller`, or any directive with `scope: true`, AngularJS binds to the scope outside the
 * element. `ng-click` there sees the new scope, and so must an attribute directive's bindings.
 */
export function bindToOwnScope(instance: Directive, bindings: Binding[]): void {
  const { scope, element, attrs, injector } = instance;
  const names = [normalize(element.nodeName.toLowerCase()), ...Object.keys(attrs.$attr)];
  if (!names.some((name) => definitionsOf(name, injector).some((other) => other.scope === true))) return;
  for (const { mode, attribute, property } of bindings) {
    const text = attrs[attribute] as string | undefined;
    if (!text) continue;
    if (mode === '@') {
      attrs.$observe(attribute, () => undefined);
      const observers = (attrs.$$observers as Record<string, object>)[attribute];
      Object.defineProperty(observers, '$$scope', { get: () => scope, set: () => undefined });
      continue;
    }
    // `$parse` hands a function back as it is. The text returns once AngularJS has made the binding.
    const expression = instance.parse(attribute);
    attrs[attribute] = Object.assign((_: Scope, locals: unknown): unknown => expression(scope, locals), {
      literal: expression.literal,
      assign: expression.assign && ((_: Scope, value: unknown): unknown => expression.assign(scope, value)),
      $$watchDelegate: (_: Scope, listener: () => void) => instance.watch(expression, listener),
    });
    // AngularJS parses a `=` binding a second time, later.
    if (mode === '=') continue;
    Object.defineProperty(instance, property, {
      configurable: true,
      set(value: unknown): void {
        attrs[attribute] = text;
        Object.defineProperty(instance, property, { value, writable: true, enumerable: true });
      },
    });
  }
}
