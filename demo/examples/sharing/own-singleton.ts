import angular from 'angular';
import joinery, { type Bindings, Directive, register } from 'ng-joinery';

class OfflineNotice extends Directive {
  static readonly selector = 'offline-notice';
  static readonly hostDirectives = { 'jn-singleton': 'offline-notice' };
  static readonly bindings = { page: '@' } satisfies Bindings<OfflineNotice>;
  static readonly template = '<p class="card">{{ $ctrl.page }}: you are working offline.</p>';

  page!: string;
}

export default register(angular.module('examples.sharing.ownSingleton', [joinery]), OfflineNotice).name;
