import angular from 'angular';
import joinery from 'ng-joinery';

class DashboardController {
  message = 'No job is running.';
  tiles = [
    { type: 'number-tile', inputs: { heading: 'Orders this week', value: 1284 } },
    { type: 'meter-tile', inputs: { heading: 'Storage used, %', value: 72 } },
    {
      type: 'action-tile',
      inputs: {
        heading: 'Nightly export',
        onRun: ({ $job }: { $job: string }) => (this.message = `Started: ${$job}`),
      },
    },
  ];
}

const heading = '<span class="muted">{{$ctrl.heading}}</span>';

export default angular
  .module('examples.dynamic.dashboard', [joinery])
  .controller('DashboardController', DashboardController)
  .component('numberTile', {
    bindings: { heading: '@', value: '<' },
    template: `${heading}<strong>{{$ctrl.value | number}}</strong>`,
  })
  .component('meterTile', {
    bindings: { heading: '@', value: '<' },
    template: `${heading}<meter max="100" ng-value="$ctrl.value" aria-label="{{$ctrl.heading}}"></meter>`,
  })
  .component('actionTile', {
    bindings: { heading: '@', onRun: '&' },
    template: `${heading}<button type="button" ng-click="$ctrl.onRun({$job: $ctrl.heading})">Run now</button>`,
  }).name;
