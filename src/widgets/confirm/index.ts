import { joinery, register } from '../../core';
import { Confirm } from './confirm';

export default register(joinery, Confirm).name;
export type { Confirm };
