import angular from 'angular';
import joinery from 'ng-joinery';

export default angular.module('examples.slots.hide-empty', [joinery]).component('orderFact', {
  bindings: { label: '@' },
  transclude: true,
  template: `
    <div class="row" jn-hide-empty>
      <strong>{{ $ctrl.label }}</strong>
      <span class="badge" jn-slot></span>
    </div>`,
}).name;
