import { joinery, register } from '../../core';
import { Instance } from './instance';
import { Instances } from './instances';

export default register(joinery, Instance).service('jnInstances', Instances).name;
export type { Instances };
