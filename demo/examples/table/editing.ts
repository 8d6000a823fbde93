import angular from 'angular';
import joinery from 'ng-joinery';

class StockController {
  parts = [
    { code: 'H-12', name: 'Brass hinge', shelf: { bay: 'A2' }, stock: 140, price: 3.2 },
    { code: 'D-8', name: 'Beech dowel', shelf: { bay: 'A10' }, stock: 2200, price: 0.05 },
    { code: 'R-450', name: 'Drawer runner', shelf: { bay: 'C1' }, stock: 36, price: 11.9 },
    { code: 'G-1', name: 'Hide glue', shelf: { bay: 'B4' }, stock: 8, price: 14.5 },
  ];
  saved?: string;

  checkStock(count: number): true | string {
    return (Number.isInteger(count) && count >= 0) || 'Enter a whole number from 0.';
  }
}

export default angular
  .module('examples.table.editing', [joinery])
  .controller('StockController', StockController).name;
