import type angular from 'angular';
import { setAttributes } from '../../core/helpers/dom';
import { componentModule } from '../shared/modules';

/** `uib-tabindex-toggle`: a link ignores `disabled`, so this takes it out of the tab order and tells screen readers. */
const tabindexToggle = (): angular.IDirective => ({
  restrict: 'A',
  link(_scope, element, attrs) {
    attrs.$observe('disabled', (isDisabled) => {
      setAttributes(element[0], {
        tabindex: isDisabled ? -1 : null,
        'aria-disabled': isDisabled ? true : null,
      });
    });
  },
});

export default componentModule('tabindex').directive('uibTabindexToggle', tabindexToggle).name;
