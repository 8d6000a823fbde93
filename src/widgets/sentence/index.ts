import { joinery, register } from '../../core';
import '../../compose/slots';
import { Sentence } from './sentence';

export default register(joinery, Sentence).name;
export type { Sentence };
