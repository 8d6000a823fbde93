import angular from 'angular';
import joinery from 'ng-joinery';

function named(type: 'currency' | 'calendar') {
  const names = new Intl.DisplayNames('en', { type });
  return Intl.supportedValuesOf(type).map((code) => ({ code, name: names.of(code) }));
}

class NamesController {
  panes = [
    { title: 'Currencies', items: named('currency') },
    { title: 'Calendars', items: named('calendar') },
  ];
}

export default angular.module('examples.list.tabs', [joinery]).controller('NamesController', NamesController)
  .name;
