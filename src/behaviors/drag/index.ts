import { joinery, register } from '../../core';
import { Drag } from './drag';

export default register(joinery, Drag).name;
export type { Drag };
export type { Position } from './drag';
