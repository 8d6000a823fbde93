import angular from 'angular';
import joinery, { type MenuData } from 'ng-joinery';

const link = (label: string): MenuData => ({ label, href: `${location.pathname}#${label.toLowerCase()}` });

class ShopController {
  departments: MenuData[] = [
    ...['Timber', 'Hardware', 'Paint', 'Flooring', 'Garden'].map(link),
    { label: 'Tools', items: ['Chisels', 'Planes', 'Saws'].map(link) },
  ];
}

export default angular
  .module('examples.menu.navigation', [joinery])
  .controller('ShopController', ShopController).name;
