import { joinery } from '../../core';
import '../../compose/slots';
import { registerDormant } from './dormant';
import { Tooltip } from './tooltip';

export default registerDormant(joinery, Tooltip, ['pointerover', 'focusin']).name;
export type { Tooltip };
