import angular from 'angular';
import joinery from 'ng-joinery';

const RANGE = {
  Ash: { Chair: 180, Stool: 95, Table: 740 },
  Cherry: { Cabinet: 1250, Shelf: 210 },
  Oak: { Bench: 420, Cabinet: 1100, Chair: 220, Shelf: 160, Table: 980 },
  Walnut: { Chair: 310, Table: 1480 },
};

class CatalogController {
  products = Object.entries(RANGE).flatMap(([wood, prices]) =>
    Object.entries(prices).map(([kind, price]) => ({ wood, kind, price })),
  );
}

export default angular
  .module('examples.facet.cascade', [joinery])
  .controller('CatalogController', CatalogController).name;
