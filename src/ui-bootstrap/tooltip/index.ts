import position from '../position';
import { componentModule } from '../shared/modules';
import { addStyles } from '../shared/styles';
import { TooltipProvider } from './provider';
import { templateTransclude } from './template-transclude';
import { addDirectives, type Family, templatesOf } from './variants';

const tooltip: Family = {
  name: 'Tooltip',
  defaultTrigger: 'mouseenter',
  templatePaths: {
    '': 'tooltip/tooltip-popup.html',
    Html: 'tooltip/tooltip-html-popup.html',
    Template: 'tooltip/tooltip-template-popup.html',
  },
  markup: (content) => `<div class="tooltip-arrow"></div><div class="tooltip-inner" ${content}></div>`,
};

// Bootstrap centers an arrow, and hides a popover until its own script shows it.
const ALIGNED =
  '.top-left, .top-right, .bottom-left, .bottom-right, .left-top, .left-bottom, .right-top, .right-bottom';
const STYLES = `
  .tooltip[origin-scope]:where(${ALIGNED}) > .tooltip-arrow,
  .popover[origin-scope]:where(${ALIGNED}) > .arrow { inset: auto; margin: 0; }
  .popover[origin-scope] { display: block; }`;

const module = componentModule('tooltip', [position], templatesOf(tooltip))
  .provider('$uibTooltip', TooltipProvider)
  .directive('uibTooltipTemplateTransclude', templateTransclude)
  .run(addStyles(STYLES));

export default addDirectives(module, tooltip).name;
