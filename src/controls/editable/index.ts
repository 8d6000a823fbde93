import { joinery, register } from '../../core';
import { Editable } from './editable';

export default register(joinery, Editable).name;
export type { Editable };
