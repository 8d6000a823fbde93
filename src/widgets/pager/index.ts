import { joinery, register } from '../../core';
import { Pager } from './pager';

export default register(joinery, Pager).name;
export type { Pager };
