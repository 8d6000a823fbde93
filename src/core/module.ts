import angular from 'angular';
import { Digest } from './digest';

/** The one module. Importing a feature adds that feature to it. */
export const joinery = angular.module('joinery', []).service('jnDigest', Digest);
