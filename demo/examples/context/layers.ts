import angular from 'angular';
import joinery from 'ng-joinery';

export default angular
  .module('examples.context.layers', [joinery])
  .component('toolShelf', {
    template: `
      <div class="grid">
        <tool-card class="card" name="Block plane" euros="80"></tool-card>
        <tool-card class="card" name="Dovetail saw" euros="120"></tool-card>
      </div>`,
  })
  .component('toolCard', {
    bindings: { name: '@', euros: '<' },
    template: '{{ $ctrl.name }} <price-tag euros="$ctrl.euros"></price-tag>',
  })
  .component('priceTag', {
    bindings: { euros: '<' },
    template: `
      <span class="badge" jn-consume="currency">{{ $ctrl.euros * currency.rate | currency: currency.sign }}</span>`,
  }).name;
