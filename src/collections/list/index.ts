import { joinery, register } from '../../core';
import '../../compose/slots';
import { List } from './list';

export default register(joinery, List).name;
export type { List };
