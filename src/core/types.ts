import type angular from 'angular';

export type Injector = angular.auto.IInjectorService;
export type Scope = angular.IScope;
export type Attributes = angular.IAttributes;
export type Undo = () => void;
