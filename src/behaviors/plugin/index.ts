import { joinery, register } from '../../core';
import { Plugin } from './plugin';

export default register(joinery, Plugin).name;
export type { Plugin };
export type { PluginAdapter, PluginApi } from './plugin';
