import { joinery, register } from '../../core';
import { ToggleClass } from './toggle-class';

export default register(joinery, ToggleClass).name;
export type { ToggleClass };
