import type angular from 'angular';
import { directiveSelector, Heading } from '../shared/heading';
import { addLastingClasses, templateUrlOr } from '../shared/host';
import { handleLegacyKey, type LegacyKeyEvent } from '../shared/keys';
import type { AccordionController, Group } from './accordion';

const HEADER = directiveSelector('uib-accordion-header');
/** These use Space themselves. */
const NATIVE_CONTROLS = 'button, input, select, textarea, [contenteditable]';

interface GroupScope extends Group {
  isDisabled?: boolean;
  openClass: string;
  panelClass?: string;
  headingId: string;
  panelId: string;
  toggleOpen(event?: LegacyKeyEvent): void;
}

class GroupController {
  readonly heading = new Heading();

  setHeading(markup: JQLite): void {
    this.heading.setMarkup(Array.from(markup));
  }
}

export function accordionDirective(): angular.IDirective {
  return {
    transclude: true,
    controller: 'UibAccordionController',
    controllerAs: 'accordion',
    templateUrl: templateUrlOr('accordion/accordion.html'),
  };
}

export function groupDirective(): angular.IDirective {
  return {
    restrict: 'A',
    require: '^uibAccordion',
    transclude: true,
    scope: { heading: '@', panelClass: '@?', isOpen: '=?', isDisabled: '<?' },
    controller: GroupController,
    templateUrl: templateUrlOr('accordion/accordion-group.html'),
    link: (scope, element, attrs, accordion) =>
      linkGroup(scope as GroupScope, element, attrs, accordion as AccordionController),
  };
}

function linkGroup(
  scope: GroupScope,
  element: JQLite,
  attrs: angular.IAttributes,
  accordion: AccordionController,
): void {
  addLastingClasses(element, attrs, 'panel');
  accordion.addGroup(scope);
  scope.openClass = (attrs.openClass as string | undefined) || 'panel-open';
  scope.panelClass ||= 'panel-default';
  scope.headingId = `accordiongroup-${scope.$id}-tab`;
  scope.panelId = `accordiongroup-${scope.$id}-panel`;

  const toggle = (): void => {
    if (!scope.isDisabled) scope.isOpen = !scope.isOpen;
  };
  scope.toggleOpen = (event) => {
    if (!event) toggle();
    else if (!(event.target as Element | undefined)?.matches(NATIVE_CONTROLS))
      handleLegacyKey(event, { Space: toggle });
  };
  scope.$watch('isOpen', (isOpen) => {
    element.toggleClass(scope.openClass, !!isOpen);
    if (isOpen) accordion.closeOthers(scope);
  });
}

/** Markup for a group's heading, written in its body. */
export function headingDirective(): angular.IDirective {
  return {
    require: '^uibAccordionGroup',
    transclude: true,
    link(scope, element, _attrs, controller, transclude) {
      const group = controller as GroupController;
      const markup = transclude!(scope, (clone) => group.setHeading(clone!));
      // Under `ng-if`, the heading goes with this element, unless another has taken its place.
      element.on('$destroy', () => {
        if (group.heading.holds(markup[0])) group.heading.removeMarkup();
      });
    },
  };
}

/** In a group's template: holds the `uib-accordion-header` element that receives the heading. */
export function headingPlaceDirective(): angular.IDirective {
  return {
    require: '^uibAccordionGroup',
    link(_scope, element, _attrs, group) {
      (group as GroupController).heading.setPlace(element[0].querySelector(HEADER) ?? element[0]);
    },
  };
}
