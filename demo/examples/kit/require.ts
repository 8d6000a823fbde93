import angular from 'angular';
import joinery, { type Bindings, Directive, register, type Requires } from 'ng-joinery';

class SeatStepper extends Directive {
  static readonly selector = 'seat-stepper';
  static readonly bindings = { label: '@' } satisfies Bindings<SeatStepper>;
  static readonly require = { model: 'ngModel', form: '^^form' } satisfies Requires<SeatStepper>;
  static readonly template = `
    <button type="button" ng-disabled="$ctrl.form.$submitted" ng-click="$ctrl.step(-1)">Fewer {{ $ctrl.label }}</button>
    <button type="button" ng-disabled="$ctrl.form.$submitted" ng-click="$ctrl.step(1)">More {{ $ctrl.label }}</button>`;

  label!: string;
  readonly model!: angular.INgModelController;
  readonly form!: angular.IFormController;

  step(by: number): void {
    this.model.$setViewValue(Math.max(0, Number(this.model.$viewValue) + by));
  }
}

export default register(angular.module('examples.kit.require', [joinery]), SeatStepper).name;
