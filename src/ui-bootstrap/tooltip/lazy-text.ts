// A closed tooltip needs no watcher for the `{{ }}` in its text. With debug info on, it keeps AngularJS's own,
// because applications' tests read the attribute.
import type angular from 'angular';
import { isObserved } from '../../internals/compile';

/** Keeps AngularJS from watching an attribute. Gives its interpolation, if it has one. */
export function takeInterpolation(
  templateAttrs: angular.IAttributes,
  name: string,
  $interpolate: angular.IInterpolateService,
): angular.IInterpolationFunction | undefined {
  const text = (templateAttrs[name] as string | undefined) ?? '';
  // A one-time binding ends its own watcher, and must keep its first value.
  if (text.includes('::')) return undefined;
  const interpolation = $interpolate(text, true) as angular.IInterpolationFunction | undefined;
  if (interpolation) templateAttrs[name] = '';
  return interpolation;
}

/** Writes the attribute until it first has a text, or for as long as another directive observes it. */
export function fillAttribute(
  scope: angular.IScope,
  attrs: angular.IAttributes,
  name: string,
  interpolation: angular.IInterpolationFunction,
): void {
  const stop = scope.$watch(
    () => interpolation(scope),
    (text) => {
      attrs.$set(name, text);
      if (text && !isObserved(attrs, name)) stop();
    },
  );
}
