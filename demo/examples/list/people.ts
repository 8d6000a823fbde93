import angular from 'angular';
import joinery from 'ng-joinery';

const GIVEN = ['Amara', 'André', 'Björn', 'Chen', 'Dalia', 'Inês', 'Kofi', 'Łucja', 'Noor', 'Ravi', 'Zoë'];
const FAMILY = [
  'Okafor',
  'Dubois',
  'Lindqvist',
  'Tanaka',
  'Haddad',
  'Muñoz',
  'Novák',
  'Patel',
  'Weiß',
  'Silva',
];
const CITIES = ['Lagos', 'Montréal', 'Malmö', 'Kyoto', 'Beirut', 'São Paulo', 'Kraków', 'Pune', 'Zürich'];

class InviteController {
  query = '';
  invited = [];
  people = Array.from({ length: GIVEN.length * FAMILY.length * CITIES.length }, (_, index) => ({
    name: `${GIVEN[index % GIVEN.length]} ${FAMILY[index % FAMILY.length]}`,
    city: CITIES[index % CITIES.length],
  }));
}

export default angular
  .module('examples.list.people', [joinery])
  .controller('InviteController', InviteController).name;
