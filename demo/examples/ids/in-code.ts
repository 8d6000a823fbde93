import angular from 'angular';
import joinery, { type Bindings, Directive, register } from 'ng-joinery';

class CopyField extends Directive {
  static readonly selector = 'copy-field';
  static readonly bindings = { label: '@', inputId: '@?' } satisfies Bindings<CopyField>;
  static readonly template = `
    <div class="field">
      <label jn-for="input">{{ $ctrl.label }}</label>
      <input jn-id="input" id="{{ $ctrl.inputId }}" />
      <small class="muted">Linked as <code>{{ $ctrl.linkedAs }}</code></small>
    </div>`;

  label!: string;
  inputId?: string;
  linkedAs = '';

  $postLink(): void {
    // Outside a Directive, `jnIds.get('input', $scope, $element)` gives the same.
    this.linkedAs = this.id('input');
  }
}

export default register(angular.module('examples.ids.in-code', [joinery]), CopyField).name;
