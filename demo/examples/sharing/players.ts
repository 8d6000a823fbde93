import angular from 'angular';
import joinery, { type Instances } from 'ng-joinery';

class LessonPlayer {
  playing = false;

  toggle(): void {
    this.playing = !this.playing;
  }
}

class CourseController {
  static readonly $inject = ['jnInstances'];

  constructor(private readonly instances: Instances) {}

  toggle(name: string): void {
    this.instances.get<LessonPlayer>(name)?.toggle();
  }
}

export default angular
  .module('examples.sharing.players', [joinery])
  .controller('CourseController', CourseController)
  .component('lessonPlayer', {
    bindings: { label: '@' },
    controller: LessonPlayer,
    template: `{{ $ctrl.label }} <output class="badge">{{ $ctrl.playing ? 'Playing' : 'Paused' }}</output>`,
  }).name;
