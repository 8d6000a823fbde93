import angular from 'angular';
import joinery from 'ng-joinery';

const area = (label: string, actions: string[]) => ({
  id: label.toLowerCase(),
  label,
  children: actions.map((action) => ({ id: `${label}.${action}`.toLowerCase(), label: action })),
});

class PermissionsController {
  areas = [area('Orders', ['View', 'Edit', 'Refund']), area('Customers', ['View', 'Export'])];
  open = ['orders', 'customers'];
  granted: (string | { id: string })[] = ['orders.view'];

  summary() {
    return this.granted.map((item) => (typeof item === 'string' ? item : item.id)).join(', ') || 'nothing';
  }
}

export default angular
  .module('examples.tree.permissions', [joinery])
  .controller('PermissionsController', PermissionsController).name;
