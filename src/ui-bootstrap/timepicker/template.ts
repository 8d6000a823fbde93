import { NAMES } from './config';
import type { Unit } from './time';

const WITH_SECONDS = 'ng-show="showSeconds"';

function arrow(action: 'increment' | 'decrement', unit: Unit): string {
  const { suffix } = NAMES[unit];
  const isBlocked = `no${action === 'increment' ? 'Increment' : 'Decrement'}${suffix}()`;
  return (
    `<td class="uib-${action} ${unit}" ${unit === 'seconds' ? WITH_SECONDS : ''}>` +
    `<a class="btn btn-link" role="button" tabindex="-1" data-uib-label="${action}${suffix}" ` +
    `ng-click="${action}${suffix}()" ng-disabled="${isBlocked}" ng-class="{disabled: ${isBlocked}}">` +
    `<span class="glyphicon glyphicon-chevron-${action === 'increment' ? 'up' : 'down'}"></span></a></td>`
  );
}

function arrows(action: 'increment' | 'decrement'): string {
  return `<tr class="text-center" ng-show="::showSpinners">
    ${arrow(action, 'hours')}<td>&nbsp;</td>
    ${arrow(action, 'minutes')}<td ${WITH_SECONDS}>&nbsp;</td>
    ${arrow(action, 'seconds')}<td ng-show="showMeridian"></td>
  </tr>`;
}

function field(unit: Unit, placeholder: string): string {
  const { suffix } = NAMES[unit];
  return `<td class="form-group uib-time ${unit}" ng-class="{'has-error': invalid${suffix}}" ${unit === 'seconds' ? WITH_SECONDS : ''}>
    <input type="text" class="form-control text-center" role="spinbutton" inputmode="numeric" maxlength="2"
      placeholder="${placeholder}" data-uib-label="${unit}" tabindex="{{::tabindex}}" ng-model="${unit}"
      ng-change="update${suffix}()" ng-blur="blur()" ng-readonly="::readonlyInput" ng-disabled="disabled">
  </td>`;
}

// Hours come before minutes in right-to-left text too.
export const TEMPLATE = `<table class="uib-timepicker" role="presentation" dir="ltr"><tbody>
  ${arrows('increment')}
  <tr>
    ${field('hours', 'HH')}<td class="uib-separator">:</td>
    ${field('minutes', 'MM')}<td class="uib-separator" ${WITH_SECONDS}>:</td>
    ${field('seconds', 'SS')}
    <td class="uib-time am-pm" ng-show="showMeridian"><button type="button" class="btn btn-default text-center"
      tabindex="{{::tabindex}}" ng-click="toggleMeridian()" ng-disabled="noToggleMeridian()"
      ng-class="{disabled: noToggleMeridian()}">{{meridian}}</button></td>
  </tr>
  ${arrows('decrement')}
</tbody></table>`;
