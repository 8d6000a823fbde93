import { joinery, register } from '../../core';
import { Stream } from './stream';

export default register(joinery, Stream).name;
export type { Stream };
