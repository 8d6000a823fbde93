import { joinery, register } from '../../core';
import '../../compose/slots';
import { Tooltip } from './tooltip';

export default register(joinery, Tooltip).name;
export type { Tooltip };
