import { joinery, register } from '../../core';
import { Threshold } from './threshold';

export default register(joinery, Threshold).name;
export type { Threshold };
