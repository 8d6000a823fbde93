// Markup that we stamp gets a child scope which its author never asked for. An assignment to a name with no dot
// would land on that scope and be lost, so these functions pass it on to the scope that the markup was written in.
import { inheritedScope, isLocalName, type Locals } from './scopes';
import type { Injector, Scope } from '../types';
import { bindingsOf, definitionsOf, directiveNamesOf } from './definitions';
import { normalize } from './names';

const NOT_EXPRESSIONS = /^(class|id|type|name|role|label|title|placeholder)$/;
const ASSIGNABLE = /^\s*([a-z]\w*)\s*$|(?<![\w$.])([a-z]\w*)\s*=(?!=)/gi;

/** One place where an attribute names a variable of the scope. */
interface NameUse {
  readonly name: string;
  readonly element: Element;
  readonly attribute: string;
  /** The attribute holds the name alone, as opposed to an assignment to it. */
  readonly isWholeValue: boolean;
}

/** The scopes of stamped markup. A write that reaches one goes on to its caller, if that has the name. */
const stamped = new WeakSet<Scope>();
/** For each scope, its properties that only pass a name on, and hold no value. */
const passing = new WeakMap<Scope, Set<string>>();

/** The bare names that markup could assign to: `name` in `ng-model="name"` or `ng-click="name = 1"`. */
export function assignedNames(root: Element): string[] {
  return [...new Set(namesIn(root).map(({ name }) => name))];
}

/**
 * The names that markup certainly assigns to: by `=`, by `ng-model` or through a two-way binding.
 * A name that `ng-init` declares is left out, since the markup means to have its own.
 */
export function namesWrittenBy(nodes: readonly Node[], injector: Injector): string[] {
  const uses = nodes.flatMap((node) => (node instanceof Element ? namesIn(node) : []));
  const declared = uses
    .filter((use) => use.attribute === 'ngInit' && !use.isWholeValue)
    .map(({ name }) => name);
  const written = uses.filter((use) => !use.isWholeValue || isTwoWay(use, injector)).map(({ name }) => name);
  return [...new Set(written)].filter((name) => !declared.includes(name));
}

function namesIn(root: Element): NameUse[] {
  const uses: NameUse[] = [];
  for (const element of [root, ...root.querySelectorAll('*')]) {
    if (!element.hasAttributes()) continue;
    for (const { name: attribute, value } of element.attributes) {
      if (NOT_EXPRESSIONS.test(attribute)) continue;
      for (const [, whole, assigned] of value.matchAll(ASSIGNABLE)) {
        uses.push({
          name: whole || assigned,
          element,
          attribute: normalize(attribute),
          isWholeValue: !!whole,
        });
      }
    }
  }
  return uses.filter(({ name }) => !(name in Object.prototype));
}

function isTwoWay({ element, attribute }: NameUse, injector: Injector): boolean {
  // Our own directives write back through `<` bindings.
  if (/^(ngModel$|ngRef$|jn[A-Z])/.test(attribute) || element.localName.startsWith('jn-')) return true;
  return directiveNamesOf(element)
    .flatMap((name) => bindingsOf(definitionsOf(name, injector)))
    .some((binding) => binding.attribute === attribute && binding.mode === '=');
}

/** Passes every write to these names on to the caller's scope. */
export function writeThrough(scope: Scope, names: readonly string[]): void {
  for (const name of names) passOn(scope, name, true);
}

/** Passes on writes to those of these names that the caller has. Any other name belongs to the stamped markup. */
export function writeThroughKnown(scope: Scope, names: readonly string[]): void {
  if (!inheritedScope(scope)) return;
  stamped.add(scope);
  for (const name of names) if (!Object.hasOwn(scope, name)) passOn(scope, name, false);
}

/** A local is the scope's own, even where the scope was passing that name on. */
export function assignLocals(scope: Scope, locals: Locals = {}): void {
  for (const name of Object.keys(locals)) {
    if (!isLocalName(scope, name)) continue;
    if (passing.get(scope)?.delete(name)) Reflect.deleteProperty(scope, name);
    (scope as unknown as Locals)[name] = locals[name];
  }
}

function passOn(scope: Scope, name: string, always: boolean): void {
  const caller = inheritedScope(scope) as Scope;
  passing.set(scope, (passing.get(scope) ?? new Set<string>()).add(name));
  Object.defineProperty(scope, name, {
    configurable: true,
    get: () => (caller as unknown as Locals)[name],
    set(this: Scope, value: unknown) {
      // Scopes further down inherit this setter, and must shadow the name as they always would.
      if (this === scope && (always || hasName(caller, name))) return assignTo(caller, name, value);
      passing.get(this)?.delete(name);
      Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true });
    },
  });
}

function assignTo(scope: Scope, name: string, value: unknown): void {
  const outer = stamped.has(scope) && !Object.hasOwn(scope, name) ? inheritedScope(scope) : undefined;
  if (outer && hasName(outer, name)) assignTo(outer, name, value);
  else (scope as unknown as Locals)[name] = value;
}

function hasName(scope: Scope | undefined, name: string): boolean {
  if (!scope) return false;
  return (
    (Object.hasOwn(scope, name) && !passing.get(scope)?.has(name)) || hasName(inheritedScope(scope), name)
  );
}
