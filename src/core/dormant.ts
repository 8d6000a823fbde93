import type angular from 'angular';
import type { DirectiveClass } from './definition';
import { construct, type Directive } from './directive';
import { camelCase } from './helpers/names';
import { ancestry } from './helpers/scopes';
import type { Attributes, Injector, Scope } from './types';
import { isDestroyed } from '../internals/scopes';

/**
 * Like `register`, for an attribute directive that comes by the thousand and mostly stays unused. Its class is
 * constructed at the first of `events`, and gets each of them. It reads its own attributes: nothing is bound.
 */
export function registerDormant(
  module: angular.IModule,
  type: DirectiveClass<Directive & EventListenerObject>,
  events: string[],
): angular.IModule {
  const define = (injector: Injector): angular.IDirective => ({
    restrict: 'A',
    link(scope: Scope, element: JQLite, attrs: Attributes): void {
      let instance: (Directive & EventListenerObject) | undefined;
      const forward = (event: Event): void => {
        const hasEnded = instance ? instance.destroyed : ancestry(scope).some(isDestroyed);
        if (hasEnded) return;
        const host = { type, scope, element, attrs, injector, isolate: false, prepared: undefined };
        instance ??= construct(host, []) as Directive & EventListenerObject;
        instance.handleEvent(event);
      };
      // These listeners are collected with the element, so they need no removal.
      for (const event of events) element[0].addEventListener(event, forward, true);
    },
  });
  return module.directive(camelCase(type.selector.slice(1, -1)), ['$injector', define]);
}
