import angular from 'angular';
import { Directive } from '../../core';
import type { Model } from '../models';

/** What a toggle group and a switch share: an `ng-model` on an element whose focus is on something inside it. */
export abstract class ToggleControl extends Directive {
  readonly model!: Model;

  $postLink(): void {
    const { element } = this;
    // `$touched`, `updateOn: 'blur'` and `ng-blur` wait for a `blur` on this element, and `blur` does not bubble.
    const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
      if (!element.contains(relatedTarget as Node | null)) angular.element(element).triggerHandler('blur');
    };
    this.listen(element, 'focusout', onFocusOut, { digest: 'never' });
  }
}
