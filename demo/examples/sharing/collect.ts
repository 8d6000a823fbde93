import angular from 'angular';
import joinery, { type Instances } from 'ng-joinery';

class SurveyScore {
  topic!: string;
  score = 3;
}

class SurveyController {
  static readonly $inject = ['jnInstances'];

  topics = ['Quality', 'Delivery'];
  summary = '';

  constructor(private readonly instances: Instances) {}

  collect(): void {
    const answers = this.instances.all<SurveyScore>('score');
    this.summary = answers.map(({ topic, score }) => `${topic} ${score}`).join(', ');
  }
}

export default angular
  .module('examples.sharing.collect', [joinery])
  .controller('SurveyController', SurveyController)
  .component('surveyScore', {
    bindings: { topic: '<' },
    controller: SurveyScore,
    template: `
      <label class="card field">{{ $ctrl.topic }} <input type="range" min="1" max="5" ng-model="$ctrl.score" /></label>`,
  }).name;
