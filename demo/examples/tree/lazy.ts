import angular from 'angular';
import joinery from 'ng-joinery';

const MONTHS = Array.from({ length: 12 }, (_, month) =>
  new Date(2000, month).toLocaleString('en', { month: 'long' }),
);

class ArchiveController {
  static $inject = ['$timeout'];

  years = ['2023', '2024', '2025'].map((year) => ({ id: year, label: year }));

  constructor(private readonly $timeout: angular.ITimeoutService) {}

  /** The delay stands in for a request. A promise from `$http` can be returned as it is. */
  load({ id }: { id: string }) {
    const isYear = !id.includes('/');
    const labels = isYear ? MONTHS : ['Sales.pdf', 'Stock.pdf'];
    const children = labels.map((label) => ({ id: `${id}/${label}`, label, hasChildren: isYear }));
    return this.$timeout(() => children, 400);
  }
}

export default angular
  .module('examples.tree.lazy', [joinery])
  .controller('ArchiveController', ArchiveController).name;
