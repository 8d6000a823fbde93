import { joinery, register } from '../../core';
import '../../compose/slots';
import { Highlight } from './highlight';
import { Suggest } from './suggest';

export default register(joinery, Highlight, Suggest).name;
export type { Highlight, Suggest };
