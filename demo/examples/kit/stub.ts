import angular from 'angular';
import joinery from 'ng-joinery';

const app = angular
  .module('examples.kit.stub.app', [joinery])
  .component('salesChart', { bindings: { points: '<', last: '<' }, template: '<canvas></canvas>' })
  .component('salesPanel', {
    bindings: { sales: '<' },
    template: `
      <div class="card stack">
        <label><input type="checkbox" ng-model="$ctrl.recent" /> Last two months only</label>
        <sales-chart points="$ctrl.sales" last="$ctrl.recent ? 2 : 12"></sales-chart>
      </div>`,
  });

// AngularJS keeps every directive of a name in one list. Keeping only the last leaves the stub.
export default angular
  .module('examples.kit.stub', [app.name])
  .component('salesChart', {
    bindings: { points: '<', last: '<' },
    template: '<output>Chart of {{ $ctrl.points.slice(-$ctrl.last).join(", ") }}</output>',
  })
  .decorator('salesChartDirective', ['$delegate', (all: unknown[]) => all.slice(-1)]).name;
