import angular from 'angular';
import joinery from 'ng-joinery';

class TeamsController {
  open = [1, 2];
  teams = [
    { id: 4, parentId: 1, name: 'Cabinets' },
    { id: 1, parentId: null, name: 'Workshop' },
    { id: 5, parentId: 1, name: 'Finishing' },
    { id: 2, parentId: null, name: 'Office' },
    { id: 6, parentId: 2, name: 'Accounts' },
    { id: 7, parentId: 2, name: 'Sales' },
    { id: 8, parentId: 7, name: 'Showroom' },
  ];
}

export default angular.module('examples.tree.flat', [joinery]).controller('TeamsController', TeamsController)
  .name;
