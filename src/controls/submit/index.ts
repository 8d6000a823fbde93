import { joinery, register } from '../../core';
import { Submit } from './submit';

export default register(joinery, Submit).name;
export type { Submit };
