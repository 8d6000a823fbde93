import type angular from 'angular';
import { componentModule } from '../shared/modules';
import { Collapse } from './collapse';

function collapseDirective($injector: angular.auto.IInjectorService): angular.IDirective {
  return { link: (scope, element, attrs) => new Collapse(scope, element, attrs, $injector).start() };
}

export default componentModule('collapse').directive('uibCollapse', ['$injector', collapseDirective]).name;
