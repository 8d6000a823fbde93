import angular from 'angular';
import joinery from 'ng-joinery';

class ShopController {
  total = 0;
  products = [
    { name: 'Chisel', price: 24 },
    { name: 'Mallet', price: 18 },
    { name: 'Dovetail saw', price: 65 },
  ];

  buy(product: { price: number }): void {
    this.total += product.price;
  }
}

export default angular
  .module('examples.slots.locals', [joinery])
  .controller('ShopController', ShopController)
  .component('itemList', {
    bindings: { items: '<' },
    transclude: true,
    template: `
      <div class="card stack">
        <div ng-repeat="item in $ctrl.items" jn-slot jn-locals="{$item: item}">{{ $item.name }}</div>
      </div>`,
  }).name;
