import type angular from 'angular';
import { JoineryError, show } from '../../core/errors';
import { componentModule } from '../shared/modules';

/**
 * `uib-is-class="'btn-info' for selectedDt, 'active' for activeDt on dt"` adds each class while the value after
 * `for` is the one after `on`. Applications' own picker templates use it.
 */
function isClassDirective($parse: angular.IParseService): angular.IDirective {
  return {
    restrict: 'A',
    compile(template, { uibIsClass }) {
      const source = uibIsClass as string;
      const [list, subject] = source.trim().split(/\s+on\s+/);
      const pairs = list.split(',').map((rule) => rule.trim().split(/\s+for\s+/));
      if (!subject || pairs.some((pair) => pair.length !== 2)) {
        const problem = `uib-is-class got ${show(source)}. Write "'active' for chosen on item".`;
        throw new JoineryError('bad-is-class', problem, template[0]);
      }
      const getSubject = $parse(subject);
      const rules = pairs.map(([name, value]) => ({ getName: $parse(name), getValue: $parse(value) }));

      return (scope, element) => {
        const classesNow = (): string =>
          rules
            .filter(({ getValue }) => getValue(scope) === getSubject(scope))
            .map(({ getName }) => getName(scope) as string)
            .join(' ');
        scope.$watch(classesNow, (classes, before) => element.removeClass(before).addClass(classes));
      };
    },
  };
}

export default componentModule('isClass').directive('uibIsClass', ['$parse', isClassDirective]).name;
