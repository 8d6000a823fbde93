import { joinery, register } from '../../core';
import '../../compose/slots';
import { Menu } from './menu';
import { MenuItem } from './menu-item';
import { MenuSeparator } from './menu-separator';

export default register(joinery, Menu, MenuItem, MenuSeparator).name;
export type { Menu, MenuItem, MenuSeparator };
export type { MenuData } from './menu-data';
