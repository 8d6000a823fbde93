import type angular from 'angular';
import type { Undo } from '../../core';
import { inDocumentOrder } from '../../core/helpers/document-order';

interface Published {
  readonly name: string;
  readonly element: Element;
  readonly controller: unknown;
}

/** The `jnInstances` service: finds the controllers that `jn-instance` has published. */
export class Instances {
  static readonly $inject = ['$q'];

  private readonly living = new Set<Published>();
  private readonly byName = new Map<string, Set<Published>>();
  private readonly awaited = new Map<string, angular.IDeferred<unknown>>();

  constructor(private readonly $q: angular.IQService) {}

  /** The first with this name in the document. */
  get<T = unknown>(name: string): T | undefined {
    return this.all<T>(name).at(0);
  }

  /** Resolves with it as soon as there is one. */
  when<T = unknown>(name: string): angular.IPromise<T> {
    const found = this.get<T>(name);
    if (found) return this.$q.when(found);
    const deferred = this.awaited.get(name) ?? this.$q.defer();
    this.awaited.set(name, deferred);
    return deferred.promise as angular.IPromise<T>;
  }

  /** Those with this name, or all, in document order. */
  all<T = unknown>(name?: string): T[] {
    const found = name === undefined ? this.living : (this.byName.get(name) ?? []);
    return inDocumentOrder([...found], ({ element }) => element).map(({ controller }) => controller as T);
  }

  /** @internal */
  publish(published: Published): Undo {
    const named = this.byName.get(published.name) ?? new Set<Published>();
    this.byName.set(published.name, named.add(published));
    this.living.add(published);
    this.awaited.get(published.name)?.resolve(published.controller);
    this.awaited.delete(published.name);
    return () => {
      this.living.delete(published);
      if (named.delete(published) && !named.size) this.byName.delete(published.name);
    };
  }
}
