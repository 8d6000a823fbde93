import type angular from 'angular';
import { type Binding, definitionsOf, directiveNamesOf } from './definitions';
import type { Directive, Host } from '../directive';
import { JoineryError } from '../errors';
import { kebabCase } from './names';
import type { Attributes, Scope, Undo } from '../types';
import { steadyExpression } from './steady';
import { Lifetime } from '../lifetime';
import { withCustomWatch } from '../../internals/expressions';
import { interpolateInScope, isOnScopedTemplateRoot } from '../../internals/compile';

type Expression = angular.ICompiledExpression;

/** Prepares an instance's attributes just before AngularJS binds them. */
export function adaptBindings(instance: Directive, host: Host, bindings: Binding[]): void {
  const { attrs, injector } = host;
  const needsOwnScope =
    !host.isolate && bindings.length > 0 && (!!attrs.$jnOnTemplateRoot || hasChildScope(host));

  for (const binding of bindings) {
    const { mode, attribute } = binding;
    const text: unknown = attrs[attribute];
    if (!text || typeof text !== 'string') continue;
    if (mode === '@') {
      if (needsOwnScope) interpolateInScope(attrs, attribute, host.scope);
      continue;
    }
    const written = injector.get('$parse')(text);
    let expression =
      mode === '<' ? steadyExpression(written, () => reportFreshPromise(host, attribute, text)) : written;
    if (needsOwnScope) expression = inOwnScope(instance, host.scope, expression);
    if (expression !== written) substitute(instance, host, binding, expression);
  }
}

/**
 * A directive's `compile`. On the root of a `replace: true` template, AngularJS links a directive to the
 * template's scope, but makes its bindings in the caller's.
 */
export function noteTemplateRoot(this: object, _: JQLite, attrs: Attributes): void {
  if (isOnScopedTemplateRoot(this)) attrs.$jnOnTemplateRoot = true;
}

function reportFreshPromise({ type, element, injector }: Host, attribute: string, text: string): void {
  const problem =
    `${type.selector} got a new promise each time it read ${kebabCase(attribute)}="${text}". ` +
    'Keep the promise in a property, or use "load", on the table or on a jn-await around it.';
  injector.get('$exceptionHandler')(new JoineryError('fresh-promise', problem, element[0]));
}

/**
 * Beside `ng-controller`, or any directive with `scope: true`, AngularJS binds to the scope outside the
 * element. `ng-click` there sees the new scope, and so must an attribute directive's bindings.
 */
function hasChildScope({ element, attrs, injector }: Host): boolean {
  const node: Node = element[0];
  const names = node instanceof Element ? directiveNamesOf(node) : Object.keys(attrs.$attr);
  return names.some((name) => definitionsOf(name, injector).some((other) => other.scope === true));
}

function inOwnScope(instance: Directive, scope: Scope, expression: Expression): Expression {
  const read = Object.assign((_: Scope, locals: unknown): unknown => expression(scope, locals), {
    literal: expression.literal,
    assign: expression.assign && ((_: Scope, value: unknown): unknown => expression.assign(scope, value)),
  });
  // From the prototype, since a binding may be named `watch`.
  const watch = (listener: () => void): Undo => Lifetime.prototype.watch.call(instance, expression, listener);
  return withCustomWatch(read, watch) as unknown as Expression;
}

/** `$parse` hands a function back as it is. The attribute gets its text back once AngularJS has made the binding. */
function substitute(instance: Directive, { attrs }: Host, binding: Binding, expression: Expression): void {
  const { attribute, property, mode } = binding;
  const text: unknown = attrs[attribute];
  attrs[attribute] = expression;
  // AngularJS parses a `=` binding a second time, later.
  if (mode === '=') return;
  Object.defineProperty(instance, property, {
    configurable: true,
    set(value: unknown): void {
      attrs[attribute] = text;
      Reflect.deleteProperty(instance, property);
      Reflect.set(instance, property, value);
    },
  });
}
