import { componentModule } from '../shared/modules';
import tooltip from '../tooltip';
import { addDirectives, type Family, templatesOf } from '../tooltip/variants';

const popover: Family = {
  name: 'Popover',
  defaultTrigger: 'click',
  templatePaths: {
    '': 'popover/popover.html',
    Html: 'popover/popover-html.html',
    Template: 'popover/popover-template.html',
  },
  // The title names the popover. As a heading it would skip levels of the page's outline.
  markup: (content) =>
    '<div class="arrow"></div><div class="popover-inner">' +
    '<h3 ng-if="uibTitle" class="popover-title" role="none" ng-bind="uibTitle"></h3>' +
    `<div class="popover-content" ${content}></div></div>`,
};

export default addDirectives(componentModule('popover', [tooltip], templatesOf(popover)), popover).name;
