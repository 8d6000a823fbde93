import { joinery, register } from '../../core';
import '../../compose/slots';
import { Select } from './select';

export default register(joinery, Select).name;
export type { Select };
