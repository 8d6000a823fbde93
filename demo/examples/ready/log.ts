import angular from 'angular';
import joinery from 'ng-joinery';

class LogController {
  entries = ['Sawn', 'Planed', 'Marked out', 'Jointed', 'Glued', 'Sanded', 'Oiled', 'Delivered'];
  count = 0;

  showLatest(element: JQLite): void {
    const log = element[0];
    this.count = log.querySelectorAll('.card').length;
    log.scrollTop = log.scrollHeight;
  }
}

export default angular
  .module('examples.ready.log', [joinery])
  .controller('LogController', LogController)
  .component('logEntry', { bindings: { text: '@' }, templateUrl: '/examples/ready/_entry.html' }).name;
