import { joinery, register } from '../../core';
import '../slots';
import { Await } from './await';

export default register(joinery, Await).name;
export type { Await };
