import { joinery, register } from '../../core';
import '../../compose/slots';
import { Tree } from './tree';

export default register(joinery, Tree).name;
export type { Tree };
