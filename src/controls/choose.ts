import { splitWords } from '../core/helpers/dom';
import { modelElement } from '../internals/ng-model';
import type { Model, ModelWithOptions } from './models';

/** Takes what a person chose in a control that has no native input, and so sends no event for `updateOn: 'change'`. */
export function setChosenValue(model: Model, value: unknown, trigger?: string): void {
  model.$setViewValue(value, trigger);
  const updateOn = (model as ModelWithOptions).$options.getOption('updateOn') as string;
  if (splitWords(updateOn).includes('change')) modelElement(model).triggerHandler('change');
}
