import { joinery, register } from '../../core';
import { ReloadOn } from './reload-on';

export default register(joinery, ReloadOn).name;
export type { ReloadOn };
