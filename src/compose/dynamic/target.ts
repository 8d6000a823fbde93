import type angular from 'angular';
import { type Injector, JoineryError } from '../../core/kit';
import { type Binding, bindingsOf, definitionsOf, isBuiltIn } from '../../core/helpers/definitions';
import { show } from '../../core/errors';
import { camelCase } from '../../core/helpers/names';

/** A registered directive that data may name. */
export interface Target {
  readonly name: string;
  /** How markup names it. */
  readonly usedAs: 'attribute' | 'element' | 'class';
  readonly bindings: readonly Binding[];
}

/** Where a directive is looked up by name: the label and element for error messages, and the allowed names. */
export interface LookupContext {
  readonly injector: Injector;
  readonly label: string;
  readonly element?: Node;
  readonly allow?: unknown;
}

/** Finds the directive with this name, in kebab or camel case, or says why it may not be used. */
export function findTarget(written: unknown, { injector, label, element, allow }: LookupContext): Target {
  const refuse = (code: string, problem: string): JoineryError =>
    new JoineryError(code, `${label} got the name ${show(written)}, ${problem}`, element);
  const name =
    typeof written === 'string' && /^[a-z][a-zA-Z\d-]{0,200}$/.test(written) ? camelCase(written) : '';
  if (isBuiltIn(name)) {
    throw refuse('built-in-directive', "which is AngularJS's own. Wrap it in a component.");
  }
  const target = targetOf(name, definitionsOf(name, injector));
  if (!target) throw refuse('unknown-directive', 'which is not registered. Check it, and its module.');
  if (allow !== undefined && !allowedNames(allow).includes(name)) {
    throw refuse('directive-not-allowed', 'which is not allowed here. Add it to the list.');
  }
  return target;
}

const targets = new WeakMap<angular.IDirective[], Target>();

function targetOf(name: string, registered: angular.IDirective[]): Target | undefined {
  const known = targets.get(registered);
  if (known) return known;
  const definitions = registered.filter(({ restrict = 'EA' }) => /[EAC]/.test(restrict));
  if (!definitions.length) return undefined;
  const allows = (letter: string): boolean =>
    definitions.some(({ restrict = 'EA' }) => restrict.includes(letter));
  const target: Target = {
    name,
    usedAs: allows('A') ? 'attribute' : allows('E') ? 'element' : 'class',
    bindings: bindingsOf(definitions),
  };
  targets.set(registered, target);
  return target;
}

function allowedNames(allow: unknown): string[] {
  const names: unknown[] = Array.isArray(allow)
    ? allow
    : typeof allow === 'string'
      ? allow.split(/[\s,]+/)
      : [];
  return names.map((name) => (typeof name === 'string' ? camelCase(name) : ''));
}
