import collapse from '../collapse';
import { componentModule } from '../shared/modules';
import tabindex from '../tabindex';
import { type AccordionConfig, AccordionController } from './accordion';
import { accordionDirective, groupDirective, headingDirective, headingPlaceDirective } from './directives';

const config: AccordionConfig = { closeOthers: true };

const group = `<div class="panel-heading" id="{{::headingId}}" ng-keypress="toggleOpen($event)">
  <h4 class="panel-title">
    <a href class="accordion-toggle" role="button" data-toggle="collapse" aria-controls="{{::panelId}}"
      aria-expanded="{{!!isOpen}}" ng-click="toggleOpen()" ng-disabled="isDisabled" uib-tabindex-toggle
      uib-accordion-transclude="heading"><span ng-class="{'text-muted': isDisabled}" uib-accordion-header>{{heading}}</span></a>
  </h4>
</div>
<div class="panel-collapse collapse" id="{{::panelId}}" role="group" aria-labelledby="{{::headingId}}" uib-collapse="!isOpen">
  <div class="panel-body" ng-transclude></div>
</div>`;

const templates = {
  'accordion/accordion.html': '<div class="panel-group" ng-transclude></div>',
  'accordion/accordion-group.html': group,
};

export default componentModule('accordion', [collapse, tabindex], templates)
  .constant('uibAccordionConfig', config)
  .controller('UibAccordionController', AccordionController)
  .directive('uibAccordion', accordionDirective)
  .directive('uibAccordionGroup', groupDirective)
  .directive('uibAccordionHeading', headingDirective)
  .directive('uibAccordionTransclude', headingPlaceDirective).name;
