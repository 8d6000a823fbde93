import { joinery, register } from '../../core';
import { KeepAlive } from './keep-alive';

export default register(joinery, KeepAlive).name;
export type { KeepAlive };
