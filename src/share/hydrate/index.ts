import { joinery, register } from '../../core';
import { Hydrate } from './hydrate';

export default register(joinery, Hydrate).name;
export type { Hydrate };
