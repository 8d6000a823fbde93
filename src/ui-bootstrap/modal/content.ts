import angular from 'angular';
import { create } from '../../core/helpers/dom';
import { kebabCase } from '../../core/helpers/names';
import { prepareController } from '../../internals/controllers';
import type { ModalInstance, ModalOptions } from './types';

/** The element of a modal's `component`. Its bindings are on the modal's scope. */
export function componentElement(name: string): JQLite {
  const bindings = {
    resolve: '$resolve',
    'modal-instance': '$uibModalInstance',
    close: '$close($value)',
    dismiss: '$dismiss($value)',
  };
  return angular.element(create(kebabCase(name).replace(/^-/, '') as 'div', bindings));
}

export function startController(
  $controller: angular.IControllerService,
  { controller, controllerAs, bindToController, scope: givenScope }: ModalOptions,
  scope: angular.IScope,
  instance: ModalInstance,
  resolved: Record<string, unknown>,
): void {
  const locals = { $scope: scope, $uibModalInstance: instance, ...resolved };
  const prepared = prepareController($controller, controller, locals, controllerAs);
  const bound =
    controllerAs && bindToController
      ? { $close: instance.close, $dismiss: instance.dismiss, $resolve: resolved, ...ownValuesOf(givenScope) }
      : {};
  Object.assign(prepared.instance, bound);

  const created = prepared() as Record<string, unknown> & angular.IController;
  // A class makes its own instance, so it gets the values afterwards, except those that its constructor has set.
  if (created !== prepared.instance)
    for (const [name, value] of Object.entries(bound)) if (created[name] === undefined) created[name] = value;
  created.$onInit?.();
}

/** Leaves out what AngularJS keeps on a scope for itself. */
function ownValuesOf(scope: angular.IScope | undefined): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(scope ?? {}).filter(([name]) => !/^\$(\$|(id|parent|root)$)/.test(name)),
  );
}
