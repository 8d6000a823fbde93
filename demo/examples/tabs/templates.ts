import angular from 'angular';
import joinery from 'ng-joinery';

class DirectoryController {
  groups = [
    {
      title: 'Customers',
      entries: [
        { name: 'Alder & Finch', city: 'Leeds' },
        { name: 'Casa Azul', city: 'Porto' },
        { name: 'Nordlys Interiør', city: 'Oslo' },
        { name: 'Studio Ponte', city: 'Turin' },
      ],
    },
    {
      title: 'Suppliers',
      entries: [
        { name: 'Baltic Timber', city: 'Riga' },
        { name: 'Eisenwerk Huber', city: 'Linz' },
        { name: 'Vernis du Nord', city: 'Lille' },
      ],
    },
  ];
}

export default angular
  .module('examples.tabs.templates', [joinery])
  .controller('DirectoryController', DirectoryController).name;
