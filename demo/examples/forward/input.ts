import angular from 'angular';
import joinery, { type Bindings, Directive, register } from 'ng-joinery';

class UnitInput extends Directive {
  static readonly selector = 'unit-input';
  static readonly bindings = { label: '@', unit: '@' } satisfies Bindings<UnitInput>;
  static readonly forward = ['ng-model', 'name', 'ng-readonly', 'ng-style', 'ng-click', 'placeholder'];
  static readonly template = `<label class="field">
    <span>{{$ctrl.label}} <span class="muted">({{$ctrl.unit}})</span></span>
    <input type="number" jn-forward>
  </label>`;

  label!: string;
  unit!: string;
}

export default register(angular.module('examples.forward.input', [joinery]), UnitInput).name;
