import type angular from 'angular';

/** For a definition with `transclude: 'element'`: like `ng-if`, it may share its element with a transcluding component. */
export function shareTransclusion(): object {
  return { $$tlb: true };
}

/**
 * Give the `this` of a directive's `compile`. Says whether the directive was written on the root of a
 * `replace: true` template whose directive has a scope of its own.
 */
export function isOnScopedTemplateRoot(definition: object): boolean {
  const { $$isolateScope, $$newScope } = definition as { $$isolateScope?: unknown; $$newScope?: unknown };
  return !!($$isolateScope || $$newScope);
}

/** Makes an attribute's `{{ }}` read from this scope. Call it before the element links. */
export function interpolateInScope(attrs: angular.IAttributes, name: string, scope: angular.IScope): void {
  attrs.$observe(name, () => undefined);
  const observers = (attrs.$$observers as Record<string, object>)[name];
  // An `@` binding would set it to the scope outside the element.
  Object.defineProperty(observers, '$$scope', { get: () => scope, set: () => undefined });
}

/** The slots that the component declares, filled or not. */
export function slotNamesOf(transclude: angular.ITranscludeFunction): string[] {
  return Object.keys(
    (transclude as unknown as { $$boundTransclude: { $$slots: object } }).$$boundTransclude.$$slots,
  );
}

/** Compiles an element's directives, except the one of this name. */
export function compileWithout(
  $compile: angular.ICompileService,
  element: Element,
  ignored: string,
): angular.ITemplateLinkingFunction {
  return ($compile as (...args: unknown[]) => angular.ITemplateLinkingFunction)(
    element,
    null,
    undefined,
    ignored,
  );
}

/** Whether any directive has called `$observe` for this attribute. */
export function isObserved(attrs: angular.IAttributes, name: string): boolean {
  return !!(attrs.$$observers as Partial<Record<string, unknown[]>> | undefined)?.[name]?.length;
}
