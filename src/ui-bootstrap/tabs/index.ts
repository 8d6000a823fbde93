import { componentModule } from '../shared/modules';
import { contentDirective, headingDirective, tabDirective, tabsetDirective } from './directives';
import { TabsetController } from './tabset';

const tabset = `<div>
  <ul class="nav nav-{{tabset.type || 'tabs'}}" ng-class="::{'nav-justified': justified, 'nav-stacked': vertical}" ng-transclude></ul>
  <div class="tab-content">
    <div ng-repeat="tab in tabset.tabs" class="tab-pane" ng-class="{active: tab.index === tabset.active}" uib-tab-content-transclude="tab"></div>
  </div>
</div>`;

const tab = `<li class="uib-tab nav-item" ng-class="[classes, {active: active, disabled: disabled}]">
  <a href class="nav-link" ng-click="select($event)" uib-tab-heading-transclude>{{heading}}</a>
</li>`;

export default componentModule('tabs', [], { 'tabs/tabset.html': tabset, 'tabs/tab.html': tab })
  .controller('UibTabsetController', TabsetController)
  .directive('uibTabset', tabsetDirective)
  .directive('uibTab', tabDirective)
  .directive('uibTabHeadingTransclude', headingDirective)
  .directive('uibTabContentTransclude', contentDirective).name;
