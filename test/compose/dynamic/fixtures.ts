import { render } from '../../support';

/** Renders with a few targets registered. `log` records when they start and end. */
export function renderDynamic(markup, values = {}, options: any = {}) {
  const log: string[] = [];
  const logged = (name) =>
    class {
      $onInit = () => log.push(`start ${name}`);
      $onDestroy = () => log.push(`end ${name}`);
    };
  const setup = (module) => {
    module
      .component('noteCard', {
        bindings: { value: '<' },
        controller: logged('note'),
        template: 'note {{$ctrl.value}}',
      })
      .component('statCard', {
        bindings: { value: '<' },
        controller: logged('stat'),
        template: 'stat {{$ctrl.value}}',
      })
      .component('lateCard', {
        bindings: { value: '<' },
        controller: logged('late'),
        templateUrl: 'late.html',
      })
      .component('frameCard', { transclude: true, template: '[<span ng-transclude></span>]' })
      .component('pickCard', {
        bindings: { heading: '@', count: '=?', onPick: '&' },
        template: `<button ng-click="$ctrl.count = $ctrl.count + 1; $ctrl.onPick({$value: 7})">
          {{$ctrl.heading}} {{$ctrl.count}}</button>`,
      })
      .component('yesField', {
        require: { model: 'ngModel' },
        template: `<button type="button" ng-click="$ctrl.model.$setViewValue('yes')">is {{$ctrl.model.$viewValue}}</button>`,
      })
      .directive('countLinks', () => () => void log.push('link'));
    options.setup?.(module);
  };
  const templates = { 'late.html': 'late {{$ctrl.value}}' };
  return { view: render(markup, values, { ...options, setup, templates }), log };
}
