import { joinery, register } from '../../core';
import '../../compose/slots';
import { Accordion } from './accordion';
import { Panel } from './panel';

export default register(joinery, Accordion, Panel).name;
export type { Accordion, Panel };
