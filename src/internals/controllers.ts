import type angular from 'angular';

/** Creates the controller when called. `instance` is the object that a constructor function gets as `this`. */
export interface PreparedController {
  (): object;
  readonly instance: object;
}

/** Lets properties be assigned to a controller before its constructor runs, and publishes it on the scope as `alias`. */
export function prepareController(
  $controller: angular.IControllerService,
  controller: unknown,
  locals: object,
  alias?: string,
): PreparedController {
  const withPrivateArguments = $controller as unknown as (...args: unknown[]) => PreparedController;
  return withPrivateArguments(controller, locals, true, alias);
}
