/* global angular */
class WorkshopController {
  static $inject = ['$uibModal'];

  project = 'Hall table';
  woods = ['ash', 'beech', 'cherry', 'oak', 'larch', 'maple', 'pine', 'walnut'];
  wood = 'oak';
  finish = 'oil';
  urgent = false;
  stars = 4;
  dovetail = true;
  collapsed = true;
  delivery = new Date(2030, 4, 17, 9, 30);
  page = 2;
  steps = ['Measure', 'Cut', 'Join'];
  slide = 0;

  constructor($uibModal) {
    this.$uibModal = $uibModal;
  }

  rename() {
    const modal = this.$uibModal.open({
      templateUrl: 'rename.html',
      ariaLabelledBy: 'rename-title',
      controller: angular.noop,
      resolve: { name: () => this.project },
    });
    modal.result.then((name) => (this.project = name), angular.noop);
  }
}

angular.module('workshop', ['ui.bootstrap']).controller('WorkshopController', WorkshopController);
