import type angular from 'angular';
import type { Config } from './config';
import type { Digest } from './digest';

/** The types of the services that `this.inject(name)` knows. Add your own by augmenting this interface. */
export interface Services {
  $compile: angular.ICompileService;
  $exceptionHandler: (error: unknown) => void;
  $filter: angular.IFilterService;
  $http: angular.IHttpService;
  $injector: angular.auto.IInjectorService;
  $interpolate: angular.IInterpolateService;
  $interval: angular.IIntervalService;
  $locale: angular.ILocaleService;
  $log: angular.ILogService;
  $parse: angular.IParseService;
  $q: angular.IQService;
  $rootScope: angular.IRootScopeService;
  $sce: angular.ISCEService;
  $templateCache: angular.ITemplateCacheService;
  $templateRequest: angular.ITemplateRequestService;
  $timeout: angular.ITimeoutService;
  jnConfig: Config;
  jnDigest: Digest;
}
