import type { Scope } from './services';

export type Locals = Record<string, unknown>;

const repeated = new WeakSet<Scope>();

/** A scope that reads from `writtenIn`, but is digested and destroyed with `parent`. */
export function childScope(writtenIn: Scope, parent: Scope = writtenIn): Scope {
  return Object.assign(writtenIn.$new(false, parent), { $$transcluded: true });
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

/** The scope, and those that digest it. */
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

/** False for names that would overwrite a scope's machinery or reach its prototype. */
export function isLocalName(scope: Scope, name: string): boolean {
  return !/^\$(\$|id$|parent$|root$)/.test(name) && !(name in Object.getPrototypeOf(scope.$root));
}

export function assignLocals(scope: Scope, locals: Locals = {}): void {
  for (const name of Object.keys(locals)) {
    if (isLocalName(scope, name)) (scope as unknown as Locals)[name] = locals[name];
  }
}

/** Lets writes to these names pass through a scope that the author did not ask for, to the one they wrote in. */
export function writeThrough(scope: Scope, names: readonly string[]): void {
  const target = inheritedScope(scope) as unknown as Locals;
  for (const name of names) {
    Object.defineProperty(scope, name, {
      configurable: true,
      get: () => target[name],
      // Scopes further down inherit this setter, and must shadow the name as they always would.
      set(this: Scope, value: unknown) {
        if (this === scope) target[name] = value;
        else
          Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true });
      },
    });
  }
}

/** The bare names that markup could assign to: `name` in `ng-model="name"` or `ng-click="name = 1"`. */
export function assignedNames(root: Element): string[] {
  const names = new Set<string>();
  for (const element of [root, ...root.querySelectorAll('*')]) {
    for (const { name, value } of element.attributes) {
      if (/^(class|id|type|name|role|label|title|placeholder)$/.test(name)) continue;
      for (const [, whole, assigned] of value.matchAll(
        /^\s*([a-z]\w*)\s*$|(?<![\w$.])([a-z]\w*)\s*=(?!=)/gi,
      )) {
        names.add(whole || assigned);
      }
    }
  }
  return [...names].filter((name) => !(name in Object.prototype));
}
