import type angular from 'angular';
import { definitionsOf } from '../../core/helpers/definitions';
import { type Injector, Lifetime, type Markup, type Scope } from '../../core/kit';
import { normalize } from '../../core/helpers/names';
import { childScope } from '../../core/helpers/scopes';
import { assignedNames, writeThrough } from '../../core/helpers/write-through';
import { shareTransclusion } from '../../internals/compile';

/** Above jn-singleton, jn-keep-alive and jn-reload-on, and below ng-if. */
const PRIORITY = 599.9;
const STAMPING = /^jn(Singleton|KeepAlive|ReloadOn)$/;

/** The names that an element could assign to, from before AngularJS puts a comment in its place. */
const assigned = new WeakMap<angular.IAttributes, string[]>();

/**
 * Some changes to a host put another node in its element's place: a host directive such as `jn-singleton`, or a
 * `replace: true` template. That is safe only inside a view, so for those the element is transcluded first.
 */
export function addOwnView(
  module: angular.IModule,
  name: string,
  restrict: string,
  hostDirectives: Readonly<Record<string, string>> = {},
): void {
  const stamping = Object.entries(hostDirectives).filter(([attribute]) =>
    STAMPING.test(normalize(attribute)),
  );
  const isNeeded = (injector: Injector): boolean =>
    stamping.length > 0 || definitionsOf(name, injector).some(({ replace }) => replace);

  const addAttributes = (injector: Injector): angular.IDirective => ({
    restrict,
    priority: PRIORITY + 0.001,
    ...{ isHelper: true },
    compile({ 0: element }: JQLite, attrs: angular.IAttributes): void {
      for (const [attribute, value] of stamping)
        if (!(normalize(attribute) in attrs)) element.setAttribute(attribute, value);
      if (isNeeded(injector)) assigned.set(attrs, assignedNames(element));
    },
  });
  const transcludeElement = (injector: Injector): angular.IDirective => ({
    restrict,
    priority: PRIORITY,
    // Getters, since a directive's factory cannot ask for the other directives of its own name.
    get transclude() {
      return isNeeded(injector) ? 'element' : undefined;
    },
    get terminal() {
      return isNeeded(injector);
    },
    ...{ ...shareTransclusion(), isHelper: true },
    compile: (_, attrs) => (isNeeded(injector) ? linkView(injector, assigned.get(attrs) ?? []) : undefined),
  });
  module.directive(name, ['$injector', addAttributes]).directive(name, ['$injector', transcludeElement]);
}

function linkView(injector: Injector, names: string[]): angular.IDirectiveLinkFn {
  return (callerScope, comment, _attrs, _controllers, transclude) => {
    const markup: Markup = (parentScope, attach) => {
      const scope = childScope(callerScope, parentScope);
      transclude?.(scope, (nodes) => attach(nodes as JQLite, scope));
    };
    new Lifetime(callerScope, injector, comment).stamp(markup, {
      after: comment[0],
      beforeLink: (scope: Scope) => writeThrough(scope, names),
    });
  };
}
