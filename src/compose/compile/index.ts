import { joinery, register } from '../../core';
import { Compile } from './compile';

export default register(joinery, Compile).name;
export type { Compile };
