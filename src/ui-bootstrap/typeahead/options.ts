import type angular from 'angular';
import type { Attributes, Scope } from '../../core/types';

/** The `typeahead-*` attributes, by the rest of their name. Each is read when it is needed, so none has a watcher. */
export class Options {
  constructor(
    private readonly scope: Scope,
    private readonly attrs: Attributes,
    private readonly $parse: angular.IParseService,
  ) {}

  get minLength(): number {
    const length = parseInt(this.read('MinLength') as string, 10);
    return isNaN(length) ? 1 : length;
  }

  get isEditable(): boolean {
    return this.read('Editable') !== false;
  }

  /** The source before its filters, if it is a plain name such as `vm.users`. A call is left alone: it may start a request. */
  get plainSource(): unknown {
    const name = /\sin\s+([$\w.]+)\s*(\||$)/.exec(this.attrs.uibTypeahead as string)?.[1];
    return this.scope.$eval(name ?? '') as unknown;
  }

  /** The attribute as it is written. */
  text(name: string): string | undefined {
    return (this.attrs[`typeahead${name}`] as string | undefined) || undefined;
  }

  read(name: string, locals?: object): unknown {
    return this.$parse(this.text(name) ?? '')(this.scope, locals);
  }

  write(name: 'IsOpen' | 'Loading' | 'NoResults', value: boolean): void {
    this.$parse(this.text(name) ?? '').assign?.(this.scope, value);
  }
}
