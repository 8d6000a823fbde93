import angular from 'angular';
import joinery from 'ng-joinery';

class OfferController {
  static readonly $inject = ['$http', '$sce'];

  customer = 'Mina';
  clamps = 0;
  offer: unknown;

  constructor($http: angular.IHttpService, $sce: angular.ISCEService) {
    // Trusted markup is code. Trust only what no user can write.
    void $http.get<string>('/examples/compile/_offer.html').then(({ data }) => {
      this.offer = $sce.trustAsHtml(data);
    });
  }
}

export default angular
  .module('examples.compile.server', [joinery])
  .controller('OfferController', OfferController).name;
