import angular from 'angular';
import joinery from 'ng-joinery';

const GIVEN = ['Amara', 'Björn', 'Chloé', 'Dev', 'Émile', 'Farah', 'Goran', 'Hana', 'Inês', 'Jun', 'Zoë'];
const FAMILY = ['Álvarez', 'Brandt', 'Costa', 'Dubois', 'Ito', 'Novák', 'Okafor'];
const CITIES = ['Kraków', 'Lagos', 'Lyon', 'Malmö', 'Montréal', 'Osaka', 'São Paulo', 'Zürich'];
const STATUSES = ['Delivered', 'Shipped', 'Delivered', 'Packing', 'Returned'];

const pick = (values: string[], index: number): string => values[index % values.length];

class OrdersController {
  orders = Array.from({ length: 100_000 }, (_, index) => ({
    id: index + 1,
    customer: `${pick(GIVEN, index * 3)} ${pick(FAMILY, index * 2)}`,
    address: { city: pick(CITIES, index * 5) },
    placed: new Date(2024, 0, 1 + ((index * 37) % 730)),
    status: pick(STATUSES, index),
    total: (500 + ((index * 7919) % 90_001)) / 100,
  }));
  search = '';
  selected: unknown[] = [];
}

export default angular
  .module('examples.table.large', [joinery])
  .controller('OrdersController', OrdersController).name;
