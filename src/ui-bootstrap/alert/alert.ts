import type angular from 'angular';
import { addLastingClasses } from '../shared/host';

interface AlertScope extends angular.IScope {
  closeable: boolean;
  close(): unknown;
}

/** The controller of `uib-alert`. */
export class AlertController {
  static readonly $inject = ['$scope', '$element', '$attrs', '$timeout'];

  constructor(
    $scope: AlertScope,
    $element: JQLite,
    $attrs: angular.IAttributes,
    $timeout: angular.ITimeoutService,
  ) {
    $scope.closeable = !!$attrs.close;
    addLastingClasses($element, $attrs, $scope.closeable ? 'alert alert-dismissible' : 'alert');
    if (!$attrs.role) $element.attr('role', 'alert');
    if ($attrs.dismissOnTimeout === undefined) return;

    let timer: angular.IPromise<unknown> | undefined;
    $attrs.$observe<string>('dismissOnTimeout', (text) => {
      $timeout.cancel(timer);
      const delay = parseInt(text ?? '', 10);
      if (!Number.isNaN(delay)) timer = $timeout(() => $scope.close(), delay);
    });
    // A late `close($index)` would remove another alert.
    $scope.$on('$destroy', () => $timeout.cancel(timer));
  }
}
