import type angular from 'angular';
import type { Directive } from './directive';
import type { Attributes, Injector } from './services';
import { normalize } from './helpers/names';

type Mode<Sign extends string> = `${Sign}${string}`;

type BindingFor<Value> =
  | Mode<'<' | '='>
  | (string extends Value ? Mode<'@'> : never)
  | (boolean extends Value ? Mode<'flag'> : never)
  | (NonNullable<Value> extends (...args: never[]) => unknown ? Mode<'&'> : never)
  | (NonNullable<Value> extends string ? Mode<'@'> : never);

type OwnKeys<T> = Exclude<keyof T, keyof Directive>;

/**
 * AngularJS's bindings, checked against the class. One without `?` is a required attribute.
 * `'flag'` is an optional `<` for which the bare attribute, or `ng-disabled` and its kin, also counts.
 */
export type Bindings<T> = { readonly [Key in OwnKeys<T>]?: BindingFor<T[Key]> };

/** AngularJS's `require`, checked against the class: only a property that may be absent takes `?`. */
export type Requires<T> = {
  readonly [Key in OwnKeys<T>]?: null extends T[Key]
    ? string
    : undefined extends T[Key]
      ? string
      : `${'^' | Letter}${string}`;
};

type Split<Text> = Text extends `${infer First}${infer Rest}` ? First | Split<Rest> : never;
type Letter = Split<'abcdefghijklmnopqrstuvwxyz'>;

/** What `register` reads from a class. */
export interface DirectiveClass<T extends Directive = Directive> {
  new (...dependencies: never[]): T;
  /** `my-tag` for an element, `[my-attribute]` for an attribute, or both with a comma between. */
  readonly selector: string;
  readonly bindings?: Readonly<Record<string, string>>;
  readonly require?: Readonly<Record<string, string>>;
  readonly template?: string;
  readonly templateUrl?: string;
  readonly transclude?: boolean | 'element' | Readonly<Record<string, string>>;
  /** Gives an attribute directive an isolate scope, and its template `$ctrl`. An element directive has both. */
  readonly isolate?: boolean;
  readonly priority?: number;
  readonly terminal?: boolean;
  /** Attributes of the caller's that go to the `jn-forward` element of the template. `a as b` renames one. */
  readonly forward?: readonly string[];
  /** Attributes to add to the directive's own element. Their expressions see the caller's scope, and `$host`. */
  readonly hostDirectives?: Readonly<Record<string, string>>;
  readonly $inject?: readonly string[];
  /**
   * Runs once per template, before AngularJS compiles the element's content.
   * Every instance finds the result in `this.prepared`.
   */
  prepare?(element: HTMLElement, attrs: Attributes, injector: Injector): unknown;
}

/** Rejects, at compile time, a class whose bindings or required controllers do not fit its properties. */
export type Checked<Class> =
  Class extends DirectiveClass<infer T>
    ? Class &
        (Class extends { bindings: infer B } ? { bindings: OnlyKeysOf<T, B> } : unknown) &
        (Class extends { require: infer R } ? { require: OnlyKeysOf<T, R> } : unknown)
    : never;

type OnlyKeysOf<T, Declared> = { [Key in keyof Declared]: Key extends keyof T ? string : never };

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
