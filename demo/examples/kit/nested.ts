import angular from 'angular';
import joinery, { type Bindings, Directive, register, type Requires } from 'ng-joinery';

class FileFolder extends Directive {
  static readonly selector = 'file-folder';
  static readonly bindings = { name: '@' } satisfies Bindings<FileFolder>;
  static readonly require = { above: '?^^fileFolder' } satisfies Requires<FileFolder>;
  static readonly transclude = true;
  static readonly template = `
    <div class="card stack">
      <span>{{ $ctrl.path }}</span>
      <div class="stack" jn-slot jn-hide-empty></div>
    </div>`;

  name!: string;
  readonly above!: FileFolder | null;

  get path(): string {
    return this.above ? `${this.above.path} / ${this.name}` : this.name;
  }
}

export default register(angular.module('examples.kit.nested', [joinery]), FileFolder).name;
