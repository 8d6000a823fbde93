import angular from 'angular';
import joinery from 'ng-joinery';

class TicketsController {
  tags = ['urgent'];
  tickets = [
    { title: 'An invoice was sent twice', tags: ['billing', 'urgent'] },
    { title: 'The table arrived scratched', tags: ['delivery', 'urgent'] },
    { title: 'Change the delivery day', tags: ['delivery'] },
    { title: 'Update the card on file', tags: ['billing'] },
    { title: 'Which oil suits walnut?', tags: [] },
  ];
}

export default angular
  .module('examples.facet.tags', [joinery])
  .controller('TicketsController', TicketsController).name;
