import type angular from 'angular';
import type { Model } from '../models';

interface Options {
  createChild(options: angular.INgModelOptions): Options;
}

/**
 * Gives a function that runs a control's checks again. `$validate` alone would erase a loaded value that now fails,
 * though the person never touched it. What the person typed leaves the model as usual.
 */
export function recheckOf(control: Model): () => void {
  const model = control as Model & { $options: Options };
  let isTyped = model.$dirty;
  model.$parsers.unshift((value: unknown) => {
    isTyped = true;
    return value;
  });
  model.$formatters.unshift((value: unknown) => {
    isTyped = false;
    return value;
  });
  return () => {
    const { $options } = model;
    // A typed value that has left the model must be able to return, also in a form that was set pristine.
    const mayWrite = isTyped && (model.$dirty || model.$modelValue === undefined);
    if (!mayWrite) model.$options = $options.createChild({ '*': '$inherit', allowInvalid: true } as object);
    try {
      model.$validate();
    } finally {
      model.$options = $options;
    }
  };
}
