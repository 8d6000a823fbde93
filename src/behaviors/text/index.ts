import { joinery, register } from '../../core';
import { TextReader } from './text';

export default register(joinery, TextReader).name;
export type { TextReader };
