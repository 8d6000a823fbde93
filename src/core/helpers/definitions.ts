// Reading the definitions of directives, ours and the application's.
import type angular from 'angular';
import type { Injector } from '../types';
import { normalize } from './names';

export interface Binding {
  readonly property: string;
  readonly mode: string;
  readonly optional: boolean;
  readonly attribute: string;
}

export function parseBindings(bindings: Readonly<Record<string, string>> = {}): Binding[] {
  return Object.entries(bindings).map(([property, text]) => {
    const [, mode = '', optional, attribute] = /^\s*(flag|[@&=<])\*?(\??)\s*([\w$]*)/.exec(text) ?? [];
    return { property, mode, optional: mode === 'flag' || !!optional, attribute: attribute || property };
  });
}

/** The directives that are registered under a name. */
export function definitionsOf(name: string, injector: Injector): angular.IDirective[] {
  return injector.has(`${name}Directive`) ? injector.get(`${name}Directive`) : [];
}

/** The names under which AngularJS looks for an element's directives: its tag, attributes and classes. */
export function directiveNamesOf(element: Element): string[] {
  return [element.localName, ...element.getAttributeNames(), ...element.classList].map(normalize);
}

/** The highest priority among the directives of a name, less those that only prepare for the others. */
export function priorityOf(name: string, injector: Injector): number {
  const definitions = definitionsOf(name, injector).filter((definition) => !('isHelper' in definition));
  return Math.max(0, ...definitions.map(({ priority = 0 }) => priority));
}

/** All the bindings that these definitions declare, on their scope or their controller. */
export function bindingsOf(definitions: readonly angular.IDirective[]): Binding[] {
  return definitions
    .flatMap(({ scope, bindToController }) => [scope, bindToController])
    .flatMap((declared) => (typeof declared === 'object' ? parseBindings(declared) : []));
}

const BUILT_IN = /^(ng[A-Z].*|a|form|input|textarea|select|option|script|pattern|required|m(in|ax)length)$/;

/** Whether this is the name of one of AngularJS's own directives. */
export function isBuiltIn(name: string): boolean {
  return BUILT_IN.test(name);
}
