import { joinery, register } from '../../core';
import '../../compose/slots';
import { Facet } from './facet';

export default register(joinery, Facet).name;
export type { Facet };
