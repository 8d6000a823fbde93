import angular from 'angular';

const production = angular.module('site.production', []).config([
  '$compileProvider',
  '$locationProvider',
  (compile: angular.ICompileProvider, location: angular.ILocationProvider) => {
    compile.debugInfoEnabled(false);
    // Otherwise any use of $location rewrites the page's #anchors.
    location.html5Mode({ enabled: true, requireBase: false, rewriteLinks: false });
  },
]);

/** Starts an application with production settings, inside another one if need be. */
export function bootstrap(root: HTMLElement, module: string): angular.auto.IInjectorService {
  // AngularJS refuses an element that inherits an injector.
  angular.element(root).data('$injector', null);
  return angular.bootstrap(root, [production.name, module], { strictDi: true });
}
