import type angular from 'angular';
import { setAttributes } from '../../core/helpers/dom';

/**
 * `uib-page-link`, in the stock templates: its expression gives `active`, `disabled` or neither.
 * One watcher then sets the class of the list item and all the attributes of the link.
 */
export const pageLink = (): angular.IDirective => ({
  restrict: 'A',
  link(scope, element, attrs) {
    const link = element[0];
    scope.$watch(attrs.uibPageLink as string, (state) => {
      const isDisabled = state === 'disabled';
      element
        .parent()
        .toggleClass('active', state === 'active')
        .toggleClass('disabled', isDisabled);
      setAttributes(link, {
        'aria-current': state === 'active' ? 'page' : null,
        'aria-disabled': isDisabled || null,
        disabled: isDisabled && 'disabled',
        tabindex: isDisabled ? -1 : null,
      });
    });
  },
});

/** The markup of a link such as Previous. */
export function stepLink(name: string, page: string, isAtEnd: string): string {
  const state = `(${isAtEnd} || ngDisabled) && 'disabled'`;
  return `<a href ng-click="selectPage(${page}, $event)" uib-page-link="${state}">{{getText('${name}')}}</a>`;
}
