import angular from 'angular';
import joinery, { type Bindings, Directive, register } from 'ng-joinery';

type Filter = (name: string, text: string) => boolean;

class NameFinder extends Directive {
  static readonly selector = 'name-finder';
  static readonly bindings = {
    names: '<',
    filterFor: '&',
    onPick: '&',
    onSave: '&',
  } satisfies Bindings<NameFinder>;
  static readonly template = `
    <div class="stack">
      <div class="grid">
        <label class="field">Rule
          <select ng-model="$ctrl.rule" ng-options="rule for rule in ['starts with', 'contains']"></select>
        </label>
        <label class="field">Text <input ng-model="$ctrl.text" /></label>
      </div>
      <div class="row">
        <button type="button" ng-repeat="name in $ctrl.matches" ng-click="$ctrl.onPick({$match: name})">{{ name }}</button>
        <button type="button" class="primary" ng-disabled="!$ctrl.text"
          ng-click="$ctrl.onSave({$rule: $ctrl.rule, $text: $ctrl.text})">Save this search</button>
      </div>
    </div>`;

  names!: string[];
  filterFor!: (locals: { $name: string }) => Filter;
  onPick!: (locals: { $match: string }) => void;
  onSave!: (locals: { $rule: string; $text: string }) => void;

  rule = 'starts with';
  text = '';

  get matches(): string[] {
    const filter = this.filterFor({ $name: this.rule });
    return this.names.filter((name) => filter(name.toLowerCase(), this.text.toLowerCase()));
  }
}

class WoodsController {
  woods = ['Alder', 'Ash', 'Oak', 'Walnut'];
  status = 'Pick a wood.';
  filters: Record<string, Filter> = {
    'starts with': (name, text) => name.startsWith(text),
    contains: (name, text) => name.includes(text),
  };
}

export default register(angular.module('examples.messages.finder', [joinery]), NameFinder).controller(
  'WoodsController',
  WoodsController,
).name;
