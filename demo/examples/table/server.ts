import angular from 'angular';
import joinery, { type Signal, type TableQuery } from 'ng-joinery';

class ParcelsController {
  static readonly $inject = ['$http'];

  search = '';

  constructor(private readonly $http: angular.IHttpService) {}

  /** The server answers with `{rows, total}`. */
  fetch({ offset, pageSize, search, sort }: TableQuery, signal: Signal): unknown {
    const order = sort.map(({ field, direction }) => `${field}:${direction}`);
    return this.$http.get('/api/parcels', {
      params: { offset, limit: pageSize, search, order },
      timeout: signal.promise,
    });
  }
}

export default angular
  .module('examples.table.server', [joinery])
  .controller('ParcelsController', ParcelsController).name;
