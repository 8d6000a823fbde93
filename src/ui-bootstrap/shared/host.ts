import type angular from 'angular';

/** A directive's `templateUrl`: the element's `template-url`, else the stock template at `path`. */
export function templateUrlOr(path: string): (element: JQLite, attrs: angular.IAttributes) => string {
  return (_element, attrs) => (attrs.templateUrl as string | undefined) || `uib/template/${path}`;
}

/** Adds classes that stay, although the first digest overwrites a `class` attribute that has `{{ }}` in it. */
export function addLastingClasses(element: JQLite, attrs: angular.IAttributes, names: string): void {
  element.addClass(names);
  if (attrs.class !== undefined) attrs.$observe('class', () => element.addClass(names));
}
