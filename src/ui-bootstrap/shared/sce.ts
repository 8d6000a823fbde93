import type angular from 'angular';

/** `$sce`, with the documented method that its types lack. */
export type Sce = angular.ISCEService & { valueOf(value: unknown): unknown };
