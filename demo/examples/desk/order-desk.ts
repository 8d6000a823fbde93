import angular from 'angular';
import joinery, {
  type FormDefinition,
  type Signal,
  type Table,
  type TableQuery,
  type Toasts,
} from 'ng-joinery';

interface Region {
  id: string;
}

interface Order {
  number: string;
  shipment?: object;
}

class OrderDeskController {
  static readonly $inject = ['$http', 'jnToast'];

  regions?: Region[];
  region: Region = { id: 'all' };
  openRegions = ['all'];
  search = '';
  status = '';
  showsTotals = true;
  table?: Table;
  order?: Order;
  shippingForm?: FormDefinition;
  shipping = false;
  shipment = {};
  pickup = {};
  notes: File[] = [];
  failure = '';

  constructor(
    private readonly $http: angular.IHttpService,
    private readonly toast: Toasts,
  ) {
    void $http.get<object>('/api/orders/desk').then(({ data }) => Object.assign(this, data));
  }

  fetch({ offset, pageSize, search, sort }: TableQuery, signal: Signal): unknown {
    const order = sort.map(({ field, direction }) => `${field}:${direction}`);
    return this.$http.get('/api/orders', {
      params: { region: this.region.id, status: this.status, offset, limit: pageSize, search, order },
      timeout: signal.promise,
    });
  }

  startShipping(): void {
    if (this.order?.shipment) return;
    Object.assign(this, { shipping: true, shipment: {}, pickup: {}, notes: [], failure: '' });
  }

  /** A refusal holds `{errors}`, which `jn-submit` shows on the fields. */
  ship(): unknown {
    const documents = this.notes.map(({ name }) => name);
    return this.$http
      .post<Order>(`/api/orders/${this.order?.number}`, { ...this.shipment, pickup: this.pickup, documents })
      .then(({ data }) => {
        Object.assign(this, { order: data, shipping: false });
        this.toast.success(`${data.number} is on its way.`);
        this.table?.reload();
      });
  }
}

export default angular
  .module('examples.desk.orderDesk', [joinery])
  .controller('OrderDeskController', OrderDeskController).name;
