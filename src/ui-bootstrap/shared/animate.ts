import type angular from 'angular';

/** The part of `$animate` that the components use. It exists with and without ngAnimate. */
export interface Animate {
  enter(element: JQLite, parent: JQLite): angular.IPromise<void>;
  leave(element: JQLite): angular.IPromise<void>;
  addClass(element: JQLite, name: string): angular.IPromise<void>;
  removeClass(element: JQLite, name: string): angular.IPromise<void>;
}
