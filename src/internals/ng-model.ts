import type angular from 'angular';

type Model = angular.INgModelController;
type Form = angular.IFormController;
type PrivateModel = Model & {
  $$element: JQLite;
  $$attr: angular.IAttributes;
  $$scope: angular.IScope;
  $$lastCommittedViewValue: unknown;
  $$rawModelValue: unknown;
  $$parserValid?: boolean;
  $$parseAndValidate(): void;
  $$ngModelSet(scope: angular.IScope, value: unknown): void;
  $$updateEmptyClasses(viewValue: unknown): void;
  $$runValidators(value: unknown, viewValue: unknown, done: (allValid: boolean) => void): void;
};

/** The element that has the `ng-model`. */
export function modelElement(model: Model): JQLite {
  return (model as PrivateModel).$$element;
}

export function modelAttrs(model: Model): angular.IAttributes {
  return (model as PrivateModel).$$attr;
}

export function modelScope(model: Model): angular.IScope {
  return (model as PrivateModel).$$scope;
}

/** The form that a control or a nested form has joined, if any. */
export function parentFormOf(control: Model | Form): Form | undefined {
  const form = (control as { $$parentForm?: Form & { $$element?: JQLite } }).$$parentForm;
  // Outside a form, AngularJS puts in a stand-in, which has no element.
  return form?.$$element && form;
}

/** The view value that was last parsed. Under `ng-model-options` it lags behind `$viewValue`. */
export function committedViewValue(model: Model): unknown {
  return (model as PrivateModel).$$lastCommittedViewValue;
}

/** `$commitViewValue` does nothing while the view value equals this one. */
export function setCommittedViewValue(model: Model, viewValue: unknown): void {
  (model as PrivateModel).$$lastCommittedViewValue = viewValue;
}

/** The parsed value, which unlike `$modelValue` is there while a validator fails. */
export function parsedValue(model: Model): unknown {
  return (model as PrivateModel).$$rawModelValue;
}

/** Tells the controller what the scope holds, so that it does not take that for a change from outside. */
export function acceptModelValue(model: Model, value: unknown): void {
  model.$modelValue = (model as PrivateModel).$$rawModelValue = value;
  // Otherwise the next `$validate` would fail for a text that was refused before.
  (model as PrivateModel).$$parserValid = undefined;
}

/** Assigns to the `ng-model` expression, or calls it under `getterSetter`. It fires no `ng-change`. */
export function assignModel(model: Model, value: unknown): void {
  (model as PrivateModel).$$ngModelSet(modelScope(model), value);
}

/** Runs the parsers and validators on the same text again, and writes the result. */
export function parseAgain(model: Model): void {
  (model as PrivateModel).$$parseAndValidate();
}

/** Updates the errors and `ng-empty`. Unlike `$validate`, it never writes to the scope. */
export function validateWithoutWriting(model: Model): void {
  (model as PrivateModel).$$updateEmptyClasses(model.$viewValue);
  (model as PrivateModel).$$runValidators(model.$modelValue, model.$viewValue, () => undefined);
}

/** Passes each value through `map` before any validator sees it. */
export function mapValidatedValues(model: Model, map: (value: unknown) => unknown): void {
  const runValidators = (model as PrivateModel).$$runValidators.bind(model);
  (model as PrivateModel).$$runValidators = (value, viewValue, done) =>
    runValidators(map(value), viewValue, done);
}
