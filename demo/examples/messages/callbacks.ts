import angular from 'angular';
import joinery from 'ng-joinery';

export default angular.module('examples.messages.callbacks', [joinery]).component('buyRow', {
  bindings: { wood: '<', priceOf: '&', onBuy: '&' },
  template: `
    <div class="row" ng-init="count = 2">
      <label class="field">{{ $ctrl.wood }} boards <input type="number" min="1" ng-model="count" /></label>
      <button type="button" ng-disabled="!count" ng-click="$ctrl.onBuy({$wood: $ctrl.wood, $count: count})">
        Buy for €{{ $ctrl.priceOf({$wood: $ctrl.wood, $count: count || 0}) }}
      </button>
    </div>`,
}).name;
