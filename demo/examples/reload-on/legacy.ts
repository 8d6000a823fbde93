import angular from 'angular';
import joinery from 'ng-joinery';

class CityCard {
  city!: string;
  heading = '';

  $onInit(): void {
    this.heading = `Welcome to ${this.city}`;
  }
}

export default angular.module('examples.reloadOn.legacy', [joinery]).component('cityCard', {
  bindings: { city: '<' },
  transclude: true,
  controller: CityCard,
  template:
    '<div class="card"><div class="muted" ng-transclude></div><strong>{{$ctrl.heading}}</strong></div>',
}).name;
