import type { Model, ModelWithOptions } from './models';

/**
 * Gives a function that runs a control's checks again. `$validate` alone would erase a loaded value that now fails,
 * though the person never touched it. What the person typed leaves the model as usual.
 */
export function recheckOf(control: Model, validate = (): void => control.$validate()): () => void {
  const model = control as ModelWithOptions;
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
      validate();
    } finally {
      model.$options = $options;
    }
  };
}

/** Makes every `$validate` a recheck, such as the one that AngularJS runs when `ng-required` turns true. */
export function keepValueOnValidate(model: Model): void {
  model.$validate = recheckOf(model, model.$validate.bind(model));
}
