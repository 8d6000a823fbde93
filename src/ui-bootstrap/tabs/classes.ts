import type angular from 'angular';
import type { Animate } from '../shared/animate';
import type { Tab } from './types';

/** Follows a tab's `classes`, and returns a function that updates the classes `active` and `disabled`. */
export function tabClasses(
  tab: Tab & angular.IScope,
  element: JQLite,
  attrs: angular.IAttributes,
): () => void {
  const { classList } = element[0];
  // Like `ng-class`, it removes only a class that it has added.
  const added = new Set<string>();
  const update = (): void => {
    for (const name of ['active', 'disabled'] as const) {
      if (tab[name]) added.add(name);
      if (added.has(name)) classList.toggle(name, !!tab[name]);
    }
  };
  // The first digest overwrites a `class` attribute that has `{{ }}` in it.
  if (element[0].className !== attrs.class) {
    attrs.$observe('class', () => {
      element.addClass(tab.classes ?? '');
      update();
    });
  }
  if (attrs.classes !== undefined) {
    tab.$watch<string | undefined>('classes', (names = '', before = '') =>
      element.removeClass(before).addClass(names),
    );
  }
  return update;
}

/** Returns a function that shows or hides a pane. Changes go through `$animate`, since applications fade panes in. */
export function paneClass(
  pane: JQLite,
  isShownAtFirst: boolean,
  $animate: Animate,
): (isShown: boolean) => void {
  let wasShown = isShownAtFirst;
  if (wasShown) pane.addClass('active');
  return (isShown) => {
    if (isShown === wasShown) return;
    wasShown = isShown;
    void (isShown ? $animate.addClass(pane, 'active') : $animate.removeClass(pane, 'active'));
  };
}
