import angular from 'angular';
import joinery, { type Bindings, Directive, register } from 'ng-joinery';

class ReferenceBox extends Directive {
  static readonly selector = 'reference-box';
  static readonly forward = ['ng-model', 'ng-readonly', 'label-style as ng-style'];
  static readonly bindings = { readonly: 'flag' } satisfies Bindings<ReferenceBox>;
  static readonly template = `<div class="row">
    <label jn-for="reference" jn-forward="label-style">Reference</label>
    <input jn-id="reference" jn-forward="ng-model, ng-readonly" />
    <span class="badge" ng-if="$ctrl.readonly">Locked</span>
  </div>`;

  readonly?: boolean;
}

export default register(angular.module('examples.forward.rename', [joinery]), ReferenceBox).name;
