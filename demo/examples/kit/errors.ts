import angular from 'angular';
import joinery, { type Bindings, Directive, register, type Requires } from 'ng-joinery';

class PriceLine extends Directive {
  static readonly selector = 'price-line';
  static readonly bindings = { amount: '<', currency: '@?' } satisfies Bindings<PriceLine>;
  static readonly require = { form: '^^form' } satisfies Requires<PriceLine>;
  static readonly template = '{{ $ctrl.amount | currency: $ctrl.currency }}';

  amount!: number;
  currency?: string;
  readonly form!: angular.IFormController;
}

// Only so that this page can show what would go to the console.
const last = { message: '' };

class MistakesController {
  readonly last = last;
}

export default register(angular.module('examples.kit.errors', [joinery]), PriceLine)
  .controller('MistakesController', MistakesController)
  .value('$exceptionHandler', (error: Error) => (last.message = error.message)).name;
