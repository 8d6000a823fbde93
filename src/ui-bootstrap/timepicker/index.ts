import type angular from 'angular';
import { componentModule } from '../shared/modules';
import { addStyles } from '../shared/styles';
import { timepickerConfig, type TimepickerConfig } from './config';
import { TEMPLATE } from './template';
import { Timepicker } from './timepicker';

// It has to outweigh Bootstrap's `.form-control`, which comes earlier.
const STYLES = '.uib-time :where(input) { width: 50px; }';

function timepickerDirective(config: Partial<TimepickerConfig>): angular.IDirective {
  return {
    restrict: 'A',
    scope: {},
    require: ['uibTimepicker', '?^ngModel'],
    controller: 'UibTimepickerController',
    controllerAs: 'timepicker',
    templateUrl: (_, attrs) =>
      (attrs.templateUrl as string | undefined) || config.templateUrl || timepickerConfig.templateUrl,
    link(_scope, _element, _attrs, controllers) {
      const [timepicker, model] = controllers as [Timepicker, angular.INgModelController | undefined];
      timepicker.init(model);
    },
  };
}

export default componentModule('timepicker', [], { 'timepicker/timepicker.html': TEMPLATE })
  .constant('uibTimepickerConfig', timepickerConfig)
  .controller('UibTimepickerController', Timepicker)
  .directive('uibTimepicker', ['uibTimepickerConfig', timepickerDirective])
  .run(addStyles(STYLES)).name;
