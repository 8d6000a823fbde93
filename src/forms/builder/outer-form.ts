import type { Directive } from '../../core';

/** Makes the controls inside a directive no part of a form around it: not for AngularJS, nor for the browser. */
export function leaveOuterForm(owner: Directive): void {
  const { element } = owner;
  const detachControls = (): void =>
    element
      .querySelectorAll(':is(input, select, textarea):not([form])')
      .forEach((control) => control.setAttribute('form', 'jn-none'));
  const observer = new MutationObserver(detachControls);
  observer.observe(element, { childList: true, subtree: true });
  owner.onDestroy(() => observer.disconnect());
  owner.host.element.data('$formController', null);
}
