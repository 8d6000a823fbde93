import { joinery, register } from '../../core';
import { Match } from './match';

export default register(joinery, Match).name;
export type { Match };
