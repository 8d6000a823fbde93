import { joinery, registerDormant } from '../../core';
import '../../compose/slots';
import { Tooltip } from './tooltip';

export default registerDormant(joinery, Tooltip, ['pointerover', 'focusin']).name;
export type { Tooltip };
