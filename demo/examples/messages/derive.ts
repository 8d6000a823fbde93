import angular from 'angular';
import joinery, { type Bindings, Directive, register } from 'ng-joinery';

class LongestBoards extends Directive {
  static readonly selector = 'longest-boards';
  static readonly bindings = { lengths: '<' } satisfies Bindings<LongestBoards>;
  static readonly template = `
    <div class="row">
      Longest: <span class="badge" ng-repeat="length in $ctrl.longest track by $index">{{ length }} cm</span>
    </div>`;

  lengths?: number[];
  longest: number[] = [];

  $onInit(): void {
    this.watchCollection(
      () => this.lengths,
      (lengths = []) => (this.longest = lengths.toSorted((a, b) => b - a).slice(0, 3)),
    );
  }
}

export default register(angular.module('examples.messages.derive', [joinery]), LongestBoards).name;
