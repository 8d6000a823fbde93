import dropdown from './dropdown';
import modal from './modal';
import popover from './popover';
import position from './position';
import tooltip from './tooltip';

export const overlayComponents = [position, tooltip, popover, modal, dropdown];
