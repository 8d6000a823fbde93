import type { Scope } from '../types';
import { markTranscluded, newestChildScope } from '../../internals/scopes';

export type Locals = Record<string, unknown>;

const repeated = new WeakSet<Scope>();

/** A scope that reads from `writtenIn`, but is digested and destroyed with `parent`. */
export function childScope(writtenIn: Scope, parent: Scope = writtenIn): Scope {
  return markTranscluded(writtenIn.$new(false, parent));
}

/** The scope that this one reads from; none for an isolate scope or the root. */
export function inheritedScope(scope: Scope): Scope | undefined {
  const prototype = Object.getPrototypeOf(scope) as Scope;
  return Object.hasOwn(prototype, '$id') ? prototype : undefined;
}

/** The isolate (or root) scope of the template in which this scope's markup was written. */
export function templateScope(scope: Scope): Scope {
  for (let above = inheritedScope(scope); above; above = inheritedScope(scope)) scope = above;
  return scope;
}

/** The scope and its ancestors by `$parent`, nearest first. */
export function ancestry(scope: Scope | null): Scope[] {
  const scopes = [];
  for (; scope; scope = scope.$parent) scopes.push(scope);
  return scopes;
}

export function markRepeated(scope: Scope): void {
  repeated.add(scope);
}

/** Whether the scope is one of many made from the same markup, like a row of `ng-repeat`. */
export function isRepeated(scope: Scope): boolean {
  return repeated.has(scope) || Object.hasOwn(scope, '$middle');
}

/** False for names that would overwrite a scope's own members or reach its prototype. */
export function isLocalName(scope: Scope, name: string): boolean {
  return !/^\$(\$|id$|parent$|root$)/.test(name) && !(name in Object.getPrototypeOf(scope.$root));
}

/** The isolate scope that was made last under this one, if no other child has been made since. */
export function newestIsolateScope(scope: Scope): Scope | undefined {
  const newest = newestChildScope(scope);
  return newest && !inheritedScope(newest) ? newest : undefined;
}
