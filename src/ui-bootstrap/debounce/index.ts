import type angular from 'angular';
import { componentModule } from '../shared/modules';

// eslint-disable-next-line joinery/no-private-angular -- UI Bootstrap's name for its own service, not a part of AngularJS.
const SERVICE_NAME = '$$debounce';

/** Wraps a function so that it runs once, `delay` milliseconds after the last call. */
function debounceFactory($timeout: angular.ITimeoutService) {
  return (callback: (...args: unknown[]) => void, delay: number) => {
    let timer: angular.IPromise<void> | undefined;
    return function (this: unknown, ...args: unknown[]): void {
      $timeout.cancel(timer);
      timer = $timeout(() => callback.apply(this, args), delay);
    };
  };
}

export default componentModule('debounce').factory(SERVICE_NAME, ['$timeout', debounceFactory]).name;
