import angular from 'angular';
import joinery, { type Instances } from 'ng-joinery';

class TallyController {
  static readonly $inject = ['jnInstances'];

  constructor(private readonly instances: Instances) {}

  total(): number {
    return this.instances.all<{ count: number }>('tally').reduce((sum, { count }) => sum + count, 0);
  }
}

export default angular
  .module('examples.sharing.olderInstances', [joinery])
  .controller('TallyController', TallyController)
  .directive('tallyCounter', () => ({
    restrict: 'C',
    scope: { label: '@' },
    template: '<button type="button" ng-click="count = count + 1">{{ label }}: {{ count }}</button>',
    link: (scope) => void Object.assign(scope, { count: 0 }),
  })).name;
