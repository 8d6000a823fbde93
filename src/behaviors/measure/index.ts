import { joinery, register } from '../../core';
import { Measure } from './measure';

export default register(joinery, Measure).name;
export type { Measure };
export type { Rectangle } from './measure';
