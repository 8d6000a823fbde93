import '../../collections/tree';
import '../../compose/ids';
import '../../compose/reload-on';
import { joinery, register } from '../../core';
import '../form';
import { FormBuilder } from './builder';

export default register(joinery, FormBuilder).name;
export type { FormBuilder };
