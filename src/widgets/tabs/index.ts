import { joinery, register } from '../../core';
import { Tab } from './tab';
import { Tabs } from './tabs';

export default register(joinery, Tabs, Tab).name;
export type { Tab, Tabs };
