import { joinery, register } from '../../core';
import { Dialog } from './dialog';
import { Dialogs } from './dialog-service';

export default register(joinery, Dialog).service('jnDialog', Dialogs).name;
export type { DialogHandle, DialogOptions } from './dialog-service';
export type { Dialog, Dialogs };
