import angular from 'angular';
import joinery, { Children, Directive, register, type Requires } from 'ng-joinery';

class StepList extends Directive {
  static readonly selector = '[step-list]';

  readonly steps = new Children<StepItem>(this, (steps) => {
    steps.forEach((step, index) => (step.position = `${index + 1} of ${steps.length}`));
  });
}

class StepItem extends Directive {
  static readonly selector = 'step-item';
  static readonly require = { list: '^^stepList' } satisfies Requires<StepItem>;
  static readonly transclude = true;
  static readonly template = '<span class="badge">{{ $ctrl.position }}</span> <span jn-slot></span>';

  readonly list!: StepList;
  position = '';

  $onInit(): void {
    this.list.steps.add(this);
  }
}

export default register(angular.module('examples.kit.children', [joinery]), StepList, StepItem).name;
