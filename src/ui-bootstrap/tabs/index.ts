import { componentModule } from '../shared/modules';
import { contentDirective, headingDirective, tabDirective, tabsetDirective } from './directives';
import { TabsetController } from './tabset';

// On an element marked `uib-tab-classes`, the tab sets the classes of its state, which is faster than `ng-class`.
const tabset = `<div>
  <ul class="nav nav-{{(tabset.type || 'tabs') + layoutClasses}}" role="tablist" ng-transclude></ul>
  <div class="tab-content">
    <div ng-repeat="tab in tabset.tabs" class="tab-pane" role="tabpanel" uib-tab-classes uib-tab-content-transclude="tab"></div>
  </div>
</div>`;

const tab = `<li class="uib-tab nav-item" role="presentation" uib-tab-classes>
  <a href class="nav-link" role="tab" aria-selected="false" tabindex="-1" ng-click="select($event)" uib-tab-heading-transclude>{{heading}}</a>
</li>`;

export default componentModule('tabs', [], { 'tabs/tabset.html': tabset, 'tabs/tab.html': tab })
  .controller('UibTabsetController', TabsetController)
  .directive('uibTabset', tabsetDirective)
  .directive('uibTab', tabDirective)
  .directive('uibTabHeadingTransclude', headingDirective)
  .directive('uibTabContentTransclude', ['$animate', contentDirective]).name;
