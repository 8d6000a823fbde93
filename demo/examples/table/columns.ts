import angular from 'angular';
import joinery from 'ng-joinery';

const PRODUCTS = [
  'Bench',
  'Bookcase',
  'Cabinet',
  'Chair',
  'Chest',
  'Desk',
  'Dresser',
  'Shelf',
  'Stool',
  'Wardrobe',
];

class SalesController {
  quarters = [0, 1, 2, 3].map((index) => ({ field: `sold.${index}`, label: `Q${index + 1}`, shown: true }));
  products = PRODUCTS.map((name, index) => {
    const sold = [17, 29, 41, 53].map((step) => 20 + (((index + 1) * step) % 90));
    return { name, sold, year: sold.reduce((sum, count) => sum + count) };
  });
  showYear = true;
}

export default angular
  .module('examples.table.columns', [joinery])
  .controller('SalesController', SalesController).name;
