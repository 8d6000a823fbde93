import { joinery, register } from '../../core';
import { Transform } from './transform';

export default register(joinery, Transform).name;
export type { Transform };
