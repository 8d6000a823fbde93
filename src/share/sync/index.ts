import { joinery, register } from '../../core';
import { Sync } from './sync';

export default register(joinery, Sync).name;
export type { Sync };
