import type angular from 'angular';

type Expression = angular.ICompiledExpression;
type PrivateExpression = Expression & { oneTime?: boolean; inputs?: { isPure?: unknown }[] };

/** Whether the expression starts with `::`. */
export function isOneTime(expression: Expression): boolean {
  return !!(expression as PrivateExpression).oneTime;
}

/** Whether a watcher evaluates the expression only when one of its parts is replaced, as for `{a: b}`. */
export function hasOnlyPureInputs(expression: Expression): boolean {
  return !!(expression as PrivateExpression).inputs?.every((input) => input.isPure);
}

/** Marks an interceptor for `$parse`, so that a literal is still made anew only when its parts change. */
export function pureInterceptor<T extends (value: never) => unknown>(interceptor: T): T {
  return Object.assign(interceptor, { $$pure: true });
}

/** Makes `$watch` of this function call `watch`, in place of adding a watcher to the scope that it was called on. */
export function withCustomWatch<T extends object>(read: T, watch: (listener: () => void) => () => void): T {
  return Object.assign(read, { $$watchDelegate: (_: unknown, listener: () => void) => watch(listener) });
}

/** Whether this is the key that `ng-repeat` adds to the objects that it shows. It is no part of the data. */
export function isRepeatKey(key: string): boolean {
  return key === '$$hashKey';
}
