import angular from 'angular';
import joinery, { type Mount } from 'ng-joinery';

class NoticesController {
  static readonly $inject = ['$element', '$scope', 'jnMount'];

  constructor(element: JQLite, scope: angular.IScope, mount: Mount) {
    let count = 0;
    element[0].querySelector('#export-orders')?.addEventListener('click', () => {
      const name = `Export ${++count}`;
      const notice = mount('#export-notices', 'export-notice', {
        scope,
        bindings: { text: `${name} is starting`, onDismiss: () => notice.destroy() },
      });
      void notice.ready.then(() => notice.update({ text: `${name} is queued` }));
    });
  }
}

export default angular
  .module('examples.mount.notices', [joinery])
  .controller('NoticesController', NoticesController)
  .component('exportNotice', {
    bindings: { text: '@', onDismiss: '&' },
    template: `<div class="card row">
      <span>{{$ctrl.text}}</span>
      <button type="button" ng-click="$ctrl.onDismiss()">Dismiss</button>
    </div>`,
  }).name;
