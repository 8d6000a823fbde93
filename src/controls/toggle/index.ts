import { joinery, register } from '../../core';
import { Switch } from './switch';
import { Toggle } from './toggle';
import { ToggleGroup } from './toggle-group';

export default register(joinery, ToggleGroup, Toggle, Switch).name;
export type { Switch, Toggle, ToggleGroup };
