import { joinery, register } from '../../core';
import { Ready } from './ready';

export default register(joinery, Ready).name;
export type { Ready };
