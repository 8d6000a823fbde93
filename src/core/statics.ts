import type { Attributes, Injector } from './types';

/** The static members of a directive's class. */
export interface DirectiveStatics {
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
