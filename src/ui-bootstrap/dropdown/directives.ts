import type angular from 'angular';
import { CONTROLS } from '../../interaction/focusable';
import { handleLegacyKey } from '../shared/keys';
import { listen } from '../shared/layer';
import type { DropdownController } from './dropdown';

export function dropdownDirective(): angular.IDirective {
  return {
    controller: 'UibDropdownController',
    link: (_scope, _element, _attrs, dropdown) => (dropdown as DropdownController).init(),
  };
}

export function menuDirective(): angular.IDirective {
  return {
    restrict: 'A',
    require: '?^uibDropdown',
    link(_scope, element, attrs, controller) {
      const dropdown = controller as DropdownController | null;
      if (!dropdown || 'dropdownNested' in attrs) return;
      element.addClass('dropdown-menu');
      if (attrs.templateUrl) dropdown.dropdownMenuTemplateUrl = attrs.templateUrl as string;
      dropdown.addMenu(element);
    },
  };
}

export function toggleDirective(): angular.IDirective {
  return {
    require: '?^uibDropdown',
    link(scope, element, attrs, controller) {
      const dropdown = controller as DropdownController | null;
      if (!dropdown) return;
      dropdown.toggleElement = element;
      element
        .addClass('dropdown-toggle')
        .attr({ 'aria-haspopup': 'true', 'aria-expanded': String(dropdown.isOpen()) });

      const toggle = element[0];
      const isPlainElement = !toggle.matches(CONTROLS) && !toggle.querySelector(CONTROLS);
      if (isPlainElement) element.attr({ role: toggle.getAttribute('role') ?? 'button', tabindex: 0 });

      const isEnabled = (): boolean => !element.hasClass('disabled') && !attrs.disabled;
      const keys = {
        ArrowDown: () => isEnabled() && !dropdown.isOpen() && dropdown.toggle(true),
        Enter: () => isPlainElement && toggle.click(),
        Space: () => (isPlainElement || toggle.matches('a')) && toggle.click(),
      };
      const stopClicks = listen(element, 'click', (event) => {
        event.preventDefault?.();
        if (isEnabled()) dropdown.toggle();
      });
      listen(element, 'keydown', (event) => event.target === toggle && handleLegacyKey(event, keys));
      scope.$on('$destroy', stopClicks);
    },
  };
}
