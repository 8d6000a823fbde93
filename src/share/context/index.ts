import { joinery, register } from '../../core';
import { Provide } from './provide';
import { Consume } from './consume';

export default register(joinery, Provide, Consume).name;
export type { Provide, Consume };
