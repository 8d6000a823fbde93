import { joinery, register } from '../../core';
import '../../compose/slots';
import { Popover } from './popover';

export default register(joinery, Popover).name;
export type { Popover };
