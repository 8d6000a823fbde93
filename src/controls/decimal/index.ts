import { joinery, register } from '../../core';
import { Decimal } from './decimal';

export default register(joinery, Decimal).name;
export type { Decimal };
