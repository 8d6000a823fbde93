import angular from 'angular';
import joinery from 'ng-joinery';

class LogController {
  entries = Array.from({ length: 1_000_000 }, (_, index) => index + 1);
}

export default angular.module('examples.list.million', [joinery]).controller('LogController', LogController)
  .name;
