import { type Injector, JoineryError, type Locals } from '../../core/kit';
import type { Binding } from '../../core/helpers/definitions';
import { isObject, show } from '../../core/errors';
import { camelCase, denormalize } from '../../core/helpers/names';
import type { LookupContext, Target } from './target';
import { isRepeatKey } from '../../internals/expressions';

/** The local through which a target's attributes read their values. */
export const BINDINGS = '$jnBindings';

/** A key of the caller's object, and the declared binding that it feeds. */
export interface BoundKey {
  readonly key: string;
  readonly binding: Binding;
  /** The caller's own expression for the value. With it, the target reads no local. */
  readonly expression?: string;
}

/** Pairs each key with a declared binding. Any other key is refused, so data never writes an attribute. */
export function matchBindings(
  target: Target,
  values: unknown,
  { label, element }: LookupContext,
): BoundKey[] {
  if (values == null) return [];
  if (!isObject(values) || Array.isArray(values)) {
    throw new JoineryError(
      'bad-bindings',
      `${label} got ${show(values)} as bindings. Give an object.`,
      element,
    );
  }
  return Object.keys(values)
    .filter((key) => !isRepeatKey(key))
    .map((key) => {
      const name = /^[\w$-]+$/.test(key) ? camelCase(key) : '';
      const binding =
        target.bindings.find(({ attribute }) => attribute === key || attribute === name) ??
        target.bindings.find(({ property }) => property === key);
      if (!binding) {
        const known = target.bindings.map(({ attribute }) => attribute).join(', ') || 'none';
        const problem = `${label} got the key ${show(key)}, but the bindings of ${target.name} are: ${known}.`;
        throw new JoineryError('undeclared-binding', problem, element);
      }
      if (binding.mode === '&' && values[key] != null && typeof values[key] !== 'function') {
        const problem = `${label} got ${show(values[key])} for ${key} of ${target.name}. Give a function.`;
        throw new JoineryError('bad-bindings', problem, element);
      }
      return { key, binding };
    });
}

/** The target's element: `host` with the name as an attribute, or the named tag with what `host` has. */
export function targetElement(
  target: Target,
  boundKeys: readonly BoundKey[],
  injector: Injector,
  host: Element = document.createElement('div'),
): Element {
  const name = denormalize(target.name);
  let element = host.cloneNode(true) as Element;
  if (target.usedAs === 'class') element.classList.add(name);
  else if (target.usedAs === 'attribute') {
    if (!element.hasAttribute(name)) element.setAttribute(name, '');
  } else {
    const copy = element;
    element = document.createElementNS(host.namespaceURI, name);
    for (const attribute of [...copy.attributes])
      element.setAttributeNode(copy.removeAttributeNode(attribute));
    element.append(...copy.childNodes);
  }
  const $interpolate = injector.get('$interpolate');
  for (const { key, binding, expression } of boundKeys) {
    // The key is a declared name by now, not data. The space keeps an end symbol such as `]]` apart.
    const value = expression ?? `${BINDINGS}['${key}'] `;
    const text = binding.mode === '@' ? $interpolate.startSymbol() + value + $interpolate.endSymbol() : value;
    element.setAttribute(
      denormalize(binding.attribute),
      binding.mode === '&' ? `${value}($locals || {})` : text,
    );
  }
  return element;
}

export function signature(target: Target, boundKeys: readonly BoundKey[]): string {
  return [target.name, ...boundKeys.map(({ key }) => key).sort()].join();
}

export function bindingLocals(values: unknown): Locals {
  return { [BINDINGS]: values ?? {} };
}
