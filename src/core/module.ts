import angular from 'angular';
import { ConfigProvider } from './config';
import { Digest } from './digest';

/** The one module. Importing a feature adds that feature to it. */
export const joinery = angular
  .module('joinery', [])
  .provider('jnConfig', ConfigProvider)
  .service('jnDigest', Digest);
