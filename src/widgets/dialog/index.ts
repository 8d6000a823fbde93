import { joinery, register } from '../../core';
import { Dialog } from './dialog';
import { DialogService } from './dialog-service';

export default register(joinery, Dialog).service('jnDialog', DialogService).name;
export type { DialogHandle, DialogRequest } from './dialog-service';
export type { Dialog, DialogService };
