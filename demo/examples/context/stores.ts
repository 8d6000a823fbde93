import angular from 'angular';
import joinery from 'ng-joinery';

export default angular.module('examples.context.stores', [joinery]).component('cityField', {
  bindings: { label: '@' },
  template: `
    <label class="field" jn-consume="address">{{ $ctrl.label }} <input ng-model="address.city" /></label>`,
}).name;
