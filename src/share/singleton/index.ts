import { joinery, register } from '../../core';
import { Singleton } from './singleton';

export default register(joinery, Singleton).name;
export type { Singleton };
