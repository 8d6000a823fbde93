import { joinery, register } from '../../core';
import { Busy } from './busy';

export default register(joinery, Busy).name;
export type { Busy };
