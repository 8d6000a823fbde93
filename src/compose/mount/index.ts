import { joinery } from '../../core';
import { createMount } from './mount';

export default joinery.factory('jnMount', ['$injector', createMount]).name;
export type { Mount, MountHandle, MountOptions } from './mount';
