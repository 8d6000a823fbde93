import angular from 'angular';
import joinery from 'ng-joinery';

class ReviewController {
  static $inject = ['$http'];

  fields?: unknown;
  review = {};

  constructor($http: angular.IHttpService) {
    void $http.get('/examples/form/_review.json').then(({ data }) => (this.fields = data));
  }
}

export default angular
  .module('examples.form.fromJson', [joinery])
  .controller('ReviewController', ReviewController).name;
