import angular from 'angular';
import joinery, { type FormDefinition, type Signal, type Table, type TableQuery } from 'ng-joinery';

interface Region {
  id: string;
}

interface Order {
  number: string;
  shipment?: object;
}

class OrderDeskController {
  static readonly $inject = ['$http'];

  regions?: Region[];
  region: Region = { id: 'all' };
  openRegions = ['all'];
  search = '';
  table?: Table;
  order?: Order;
  shippingForm?: FormDefinition;
  shipping = false;
  shipment = {};
  notes: File[] = [];
  notice = '';
  failure = '';

  constructor(private readonly $http: angular.IHttpService) {
    void $http.get<object>('/api/orders/desk').then(({ data }) => Object.assign(this, data));
  }

  fetch({ offset, pageSize, search, sort }: TableQuery, signal: Signal): unknown {
    const order = sort.map(({ field, direction }) => `${field}:${direction}`);
    return this.$http.get('/api/orders', {
      params: { region: this.region.id, offset, limit: pageSize, search, order },
      timeout: signal.promise,
    });
  }

  startShipping(): void {
    if (this.order?.shipment) return;
    Object.assign(this, { shipping: true, shipment: {}, notes: [], notice: '', failure: '' });
  }

  /** A refusal holds `{errors}`, which `jn-submit` shows on the fields. */
  ship(): unknown {
    const documents = this.notes.map(({ name }) => name);
    return this.$http
      .post<Order>(`/api/orders/${this.order?.number}`, { ...this.shipment, documents })
      .then(({ data }) => {
        Object.assign(this, { order: data, shipping: false, notice: `${data.number} is on its way.` });
        this.table?.reload();
      });
  }
}

export default angular
  .module('examples.desk.orderDesk', [joinery])
  .controller('OrderDeskController', OrderDeskController).name;
