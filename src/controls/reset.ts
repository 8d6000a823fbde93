import type { Directive } from '../core';
import { acceptModelValue, committedViewValue } from '../internals/ng-model';
import type { Model } from './models';

/**
 * Calls `listener` after `$setPristine()`. A form is reset by emptying its model, but input that was refused never
 * reached the model, so `ng-model` sees no change and does not render.
 */
export function onReset(owner: Directive, model: Model, listener: () => void): void {
  const setPristine = model.$setPristine.bind(model);
  model.$setPristine = () => {
    setPristine();
    owner.scope.$evalAsync(() => {
      if (!owner.destroyed) listener();
    });
  };
}

/** A form that saves itself also calls `$setPristine()`, perhaps while the person is typing or choosing. */
export function onResetUnlessFocused(owner: Directive, model: Model, listener: () => void): void {
  onReset(owner, model, () => {
    if (!owner.element.contains(document.activeElement)) listener();
  });
}

/** Makes `$setPristine()` empty a control whose text or choice was refused. */
export function clearRefusedInputOnReset(owner: Directive, model: Model): void {
  onResetUnlessFocused(owner, model, () => clearRefusedInput(model));
}

/** For a plain input, which AngularJS never empties: a form that saves itself calls `$setPristine()` alone. */
export function clearRefusedInputOnceUntouched(owner: Directive, model: Model): void {
  onResetUnlessFocused(owner, model, () => {
    if (model.$untouched) clearRefusedInput(model);
  });
}

function clearRefusedInput(model: Model): void {
  const isRefused =
    model.$invalid && model.$modelValue == null && committedViewValue(model) === model.$viewValue;
  if (!isRefused) return;
  acceptModelValue(model, model.$modelValue);
  model.$processModelValue();
}
