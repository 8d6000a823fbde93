import angular from 'angular';
import joinery from 'ng-joinery';

const KINDS = ['Bolt', 'Bracket', 'Dowel', 'Hinge', 'Latch', 'Screw', 'Washer'];

class PartController {
  number = 100_000;
  readonly parts = Array.from({ length: 100_000 }, (_, index) => ({
    number: index + 1,
    name: `${KINDS[index % KINDS.length]} ${index + 1}`,
  }));
}

export default angular
  .module('examples.suggest.large', [joinery])
  .controller('PartController', PartController).name;
