import type angular from 'angular';
import { create } from '../../core/helpers/dom';
import type { Injector, Scope } from '../../core/types';

export const POPUP_TEMPLATE = `<ul class="dropdown-menu" role="listbox" aria-hidden="{{!isOpen()}}" ng-show="isOpen()"
  ng-style="{left: position().left + 'px', top: position().top + 'px'}">
  <li class="uib-typeahead-match" role="option" ng-repeat="match in matches track by $index" ng-aria-disable
    id="{{::match.id}}" aria-selected="{{isActive($index)}}" ng-class="{active: isActive($index)}"
    ng-click="selectMatch($index, $event)" ng-mouseenter="selectActive($index)">
    <div uib-typeahead-match template-url="templateUrl" match="match" query="query" index="::$index"></div>
  </li>
</ul>`;

/** The names that a popup's template uses. */
interface PopupScope extends Scope {
  matches?: unknown[];
  active: number;
  templateUrl?: string;
  select(locals: { activeIdx: number; evt: unknown }): void;
  isOpen(): boolean;
  isActive(index: number): boolean;
  selectActive(index: number): void;
  selectMatch(index: number, event: unknown): void;
}

/** `uib-typeahead-popup`: the list of matches. */
export const popupDirective = (): angular.IDirective<PopupScope> => ({
  scope: { matches: '=', query: '<', active: '=', moveInProgress: '<?', position: '&', select: '&' },
  // Applications' CSS expects the list itself to follow the input.
  replace: true,
  templateUrl: (_element, attrs) =>
    (attrs.popupTemplateUrl as string) || 'uib/template/typeahead/typeahead-popup.html',
  link(scope, element, attrs) {
    // A list that opens under a resting pointer gets `mouseenter` too, so that counts only once the pointer moves.
    let isPointerEntering = false;
    let entered = -1;
    const onOver = ({ isTrusted }: Event): void => {
      isPointerEntering = isTrusted;
      entered = -1;
    };
    element[0].addEventListener('mouseover', onOver, true);
    element.on('mousemove', () => {
      if (!isPointerEntering) return;
      isPointerEntering = false;
      if (entered >= 0) scope.$apply(() => scope.selectActive(entered));
    });
    scope.templateUrl = attrs.templateUrl as string | undefined;
    scope.isOpen = () => !!scope.matches?.length;
    scope.isActive = (index) => index === scope.active;
    scope.selectActive = (index) => {
      entered = index;
      if (!isPointerEntering) scope.active = index;
    };
    scope.selectMatch = (activeIdx, evt) => scope.select({ activeIdx, evt });
  },
});

const linkers = new WeakMap<Injector, Map<string, angular.ITemplateLinkingFunction>>();

/** Links a copy of the popup. All inputs with the same two templates share one compilation. */
export function popupLinker(
  injector: Injector,
  matchUrl?: string,
  popupUrl?: string,
): angular.ITemplateLinkingFunction {
  const compile = (): angular.ITemplateLinkingFunction => {
    const $interpolate = injector.get('$interpolate');
    return injector.get('$compile')(
      create('div', {
        'uib-typeahead-popup': true,
        id: `${$interpolate.startSymbol()}::popupId${$interpolate.endSymbol()}`,
        matches: 'matches',
        active: 'activeIdx',
        query: 'query',
        position: 'position',
        select: 'select(activeIdx, evt)',
        'template-url': matchUrl,
        'popup-template-url': popupUrl,
      }),
    );
  };
  const byUrls = linkers.get(injector) ?? new Map<string, angular.ITemplateLinkingFunction>();
  const key = `${matchUrl} ${popupUrl}`;
  const link = byUrls.get(key) ?? compile();
  linkers.set(injector, byUrls.set(key, link));
  return link;
}
