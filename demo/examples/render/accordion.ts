import angular from 'angular';
import joinery, { type RenderersProvider } from 'ng-joinery';

class OrderController {
  sections = [
    { type: 'contact', title: 'Customer', name: 'Mina Okafor', email: 'mina@example.com' },
    { type: 'lines', title: 'Items', lines: ['Dovetail saw', 'Marking gauge'] },
    { type: 'note', title: 'Delivery note', text: 'Leave it with the neighbor.' },
  ];
}

function addRenderers(renderers: RenderersProvider): void {
  renderers
    .add('section', { template: '{{$item.text}}' })
    .add('section', { type: 'contact', template: '<strong>{{$item.name}}</strong>, {{$item.email}}' })
    .add('section', { type: 'lines', component: 'order-lines' });
}

export default angular
  .module('examples.render.accordion', [joinery])
  .config(['jnRenderersProvider', addRenderers])
  .controller('OrderController', OrderController)
  .component('orderLines', {
    bindings: { item: '<' },
    template: '<ul><li ng-repeat="line in $ctrl.item.lines">{{line}}</li></ul>',
  }).name;
