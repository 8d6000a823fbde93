import angular from 'angular';
import joinery from 'ng-joinery';

class ProductsController {
  static readonly $inject = ['$http'];

  perView = 2;
  woods?: object[];

  constructor($http: angular.IHttpService) {
    void $http.get<object[]>('/examples/carousel/_woods.json').then(({ data }) => (this.woods = data));
  }
}

export default angular
  .module('examples.carousel.products', [joinery])
  .controller('ProductsController', ProductsController).name;
