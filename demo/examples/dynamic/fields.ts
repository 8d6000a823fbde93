import angular from 'angular';
import joinery from 'ng-joinery';

class TicketController {
  ticket = { subject: 'Printer jams', priority: 'Normal', notify: true };
  fields = [
    { type: 'text-field', key: 'subject', label: 'Subject' },
    { type: 'choice-field', key: 'priority', label: 'Priority', choices: ['Low', 'Normal', 'High'] },
    { type: 'switch-field', key: 'notify', label: 'Tell me about replies' },
  ];
}

class FieldController {
  model!: angular.INgModelController;

  get value(): unknown {
    return this.model.$viewValue as unknown;
  }

  set value(value: unknown) {
    this.model.$setViewValue(value);
  }
}

const field = (template: string): angular.IComponentOptions => ({
  bindings: { field: '<' },
  require: { model: 'ngModel' },
  controller: FieldController,
  template,
});

export default angular
  .module('examples.dynamic.fields', [joinery])
  .controller('TicketController', TicketController)
  .component(
    'textField',
    field('<label class="field">{{$ctrl.field.label}} <input type="text" ng-model="$ctrl.value"></label>'),
  )
  .component(
    'switchField',
    field('<label><input type="checkbox" ng-model="$ctrl.value"> {{$ctrl.field.label}}</label>'),
  )
  .component(
    'choiceField',
    field(`<fieldset class="row">
      <legend>{{$ctrl.field.label}}</legend>
      <label ng-repeat="choice in $ctrl.field.choices">
        <input type="radio" name="{{$ctrl.field.key}}" ng-model="$ctrl.value" ng-value="choice"> {{choice}}
      </label>
    </fieldset>`),
  ).name;
