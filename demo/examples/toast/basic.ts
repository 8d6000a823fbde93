import angular from 'angular';
import joinery, { type Toasts } from 'ng-joinery';

class MessagesController {
  static readonly $inject = ['jnToast'];

  constructor(readonly toasts: Toasts) {}
}

export default angular
  .module('examples.toast.basic', [joinery])
  .controller('MessagesController', MessagesController).name;
