import angular from 'angular';
import joinery, { type RenderersProvider } from 'ng-joinery';

interface Question {
  type: string;
  label: string;
  answer: string;
  options?: string[];
}

class TripController {
  cities = ['Cork', 'Kyoto', 'Lisbon'];
  more = ['Nairobi', 'Perth'];
  questions: Question[] = [
    { type: 'text', label: 'Traveller', answer: 'Ada' },
    { type: 'choice', label: 'Destination', answer: 'Kyoto', options: this.cities },
  ];

  addCity(): void {
    this.cities.push(...this.more.splice(0, 1));
  }
}

function addRenderers(renderers: RenderersProvider): void {
  renderers
    .add('question', {
      template: '<label class="field">{{$item.label}} <input type="text" ng-model="$item.answer"></label>',
    })
    .add('question', {
      type: 'choice',
      template: `<fieldset class="row">
        <legend>{{$item.label}}</legend>
        <label ng-repeat="option in $item.options">
          <input type="radio" name="{{$item.label}}" ng-model="$item.answer" ng-value="option"> {{option}}
        </label>
      </fieldset>`,
    })
    .add<Question>('question', {
      type: 'choice',
      when: ({ options = [] }, _, viewport) => options.length > 3 || viewport.narrow,
      template: `<label class="field">{{$item.label}}
        <select ng-model="$item.answer" ng-options="option for option in $item.options"></select>
      </label>`,
    })
    .add('question', {
      when: (_, mode) => mode === 'review',
      template: '<span class="muted">{{$item.label}}:</span> {{$item.answer}}',
    });
}

export default angular
  .module('examples.render.choices', [joinery])
  .config(['jnRenderersProvider', addRenderers])
  .controller('TripController', TripController).name;
