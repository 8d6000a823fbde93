import { Directive } from '../../core';
import { blurOnLeaving } from '../blur';
import { keepValueOnValidate } from '../recheck';
import type { Model } from '../models';
import { clearRefusedInputOnReset } from '../reset';

/** What a toggle group and a switch share: an `ng-model` on an element whose focus is on something inside it. */
export abstract class ToggleControl extends Directive {
  readonly model!: Model;

  $postLink(): void {
    blurOnLeaving(this);
    keepValueOnValidate(this.model);
    clearRefusedInputOnReset(this, this.model);
  }
}
