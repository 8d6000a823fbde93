import { joinery, register } from '../../core';
import { Layout } from './layout';

export default register(joinery, Layout).name;
export type { Layout };
export type { LayoutNode } from './nodes';
