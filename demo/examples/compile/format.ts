import angular from 'angular';
import joinery, { fill } from 'ng-joinery';

export default angular.module('examples.compile.format', [joinery]).filter(
  'fill',
  () =>
    (format = '', values: object = {}) =>
      fill(format, values),
).name;
