import type { Directive } from '../core';

/**
 * Triggers `blur` on a control when the focus leaves the elements inside it. `$touched`, `updateOn: 'blur'` and
 * `ng-blur` wait for that event on the element that has the `ng-model`, and it does not bubble.
 */
export function blurOnLeaving(control: Directive): void {
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    // When only the window loses the focus, as to a file picker, the active element is still inside.
    const focused = (relatedTarget as Node | null) ?? document.activeElement;
    if (!control.element.contains(focused)) control.host.element.triggerHandler('blur');
  };
  control.listen(control.element, 'focusout', onFocusOut, { digest: 'never' });
}
