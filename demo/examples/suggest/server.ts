import angular from 'angular';
import joinery, { type Signal } from 'ng-joinery';

class CountryController {
  static readonly $inject = ['$http'];

  code = 'PT';
  slow = false;
  broken = false;

  constructor(private readonly $http: angular.IHttpService) {}

  search(q: string, signal: Signal): unknown {
    const params = { q, delay: this.slow ? 1500 : 0, fail: this.broken };
    return this.$http.get('/api/countries', { params, timeout: signal.promise as angular.IPromise<void> });
  }

  find(code: string): unknown {
    return this.$http.get(`/api/countries/${code}`);
  }
}

export default angular
  .module('examples.suggest.server', [joinery])
  .controller('CountryController', CountryController).name;
