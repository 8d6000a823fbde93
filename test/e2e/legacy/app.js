function DeskController($scope, $uibModal, jnDialog) {
  Object.assign($scope, { note: 'Rush', woods: ['Ash', 'Beech', 'Oak'] });
  this.order = 7;
  this.parts = [
    { name: 'Hinge', stock: 40 },
    { name: 'Latch', stock: 12 },
  ];
  $scope.$on('$viewContentLoaded', () => (this.ready = true));

  this.openModal = ({ target }) => {
    // Everything outside a jn-dialog is inert while it is open.
    const appendTo = angular.element(target.closest('dialog') ?? document.body);
    const options = { templateUrl: '/modal.html', ariaLabelledBy: 'modal-title', scope: $scope, appendTo };
    $uibModal.open(options).result.catch(angular.noop);
  };
  this.openNotice = (scope) => jnDialog.open({ component: 'notice', label: 'Notice', scope });
}
DeskController.$inject = ['$scope', '$uibModal', 'jnDialog'];

function routes($stateProvider) {
  $stateProvider
    .state('widgets', { url: '/widgets', templateUrl: '/widgets.html' })
    .state('layers', { url: '/layers', templateUrl: '/layers.html' })
    .state('order', { url: '/orders/:id', template: ({ id }) => `<h2>Order ${Number(id)}</h2>` });
}
routes.$inject = ['$stateProvider'];

angular
  .module('legacy', ['ui.bootstrap', 'ui.router', 'joinery'])
  .config(routes)
  .config(['$compileProvider', ($compileProvider) => $compileProvider.debugInfoEnabled(false)])
  .controller('DeskController', DeskController)
  .component('notice', { template: '<a ui-sref="order({ id: 3 })">See order 3</a>' });
