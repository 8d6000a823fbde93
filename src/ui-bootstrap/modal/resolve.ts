import type angular from 'angular';

type Values = Record<string, unknown>;

/** The `$uibResolve` service, and what UI-Router's `$resolve` looks like. */
export interface Resolver {
  resolve(invocables: Values, locals: object, parent: unknown, self: unknown): angular.IPromise<Values>;
}

export class ResolveProvider {
  private resolver?: string;

  readonly $get = [
    '$injector',
    ($injector: angular.auto.IInjectorService): Resolver =>
      this.resolver ? $injector.get<Resolver>(this.resolver) : ownResolver($injector),
  ];

  /** Names a service that resolves in place of ours. */
  setResolver(resolver: string): void {
    this.resolver = resolver;
  }
}

function ownResolver($injector: angular.auto.IInjectorService): Resolver {
  const valueOf = (invocable: unknown): unknown => {
    if (typeof invocable === 'string') return $injector.get(invocable);
    const isInjectable = typeof (Array.isArray(invocable) ? invocable.at(-1) : invocable) === 'function';
    return isInjectable ? $injector.invoke(invocable as () => unknown) : invocable;
  };
  return {
    resolve(invocables) {
      const values = Object.entries(invocables).map(([name, invocable]) => [name, valueOf(invocable)]);
      return $injector.get('$q').all(Object.fromEntries(values) as Values);
    },
  };
}
