import angular from 'angular';
import joinery from 'ng-joinery';

export default angular.module('examples.slots.override', [joinery]).component('teamList', {
  bindings: { people: '<' },
  transclude: true,
  // The slot links the caller's templates, which show nothing where they stand.
  template: `
    <div jn-slot></div>
    <ul>
      <li ng-repeat="person in $ctrl.people" jn-outlet="'person'" jn-locals="{$person: person}">
        {{ $person.name }}
      </li>
    </ul>`,
}).name;
