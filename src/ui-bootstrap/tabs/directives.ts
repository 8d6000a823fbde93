import angular from 'angular';
import type { Animate } from '../shared/animate';
import { directiveSelector, Heading } from '../shared/heading';
import { templateUrlOr } from '../shared/host';
import { type LegacyEvent, listen } from '../shared/layer';
import { paneClass, tabClasses } from './classes';
import type { TabView } from './tab-list';
import type { TabsetController } from './tabset';
import type { Tab, TabEntry } from './types';

const HEADING = directiveSelector('uib-tab-heading');

interface TabScope extends angular.IScope, Tab {
  tab: TabController;
  select(event?: LegacyEvent): void;
}

/** What the directives in the templates need from a tab. */
class TabController {
  readonly heading = new Heading();
  view!: TabView;
  transclude!: angular.ITranscludeFunction;
}

export function tabsetDirective(): angular.IDirective {
  return {
    transclude: true,
    // Applications' CSS expects Bootstrap's markup here, with no element of ours around it.
    replace: true,
    scope: {},
    bindToController: { active: '=?', type: '@' },
    controller: 'UibTabsetController',
    controllerAs: 'tabset',
    templateUrl: templateUrlOr('tabs/tabset.html'),
    link(scope, _element, attrs, tabset) {
      const vertical = !!scope.$parent.$eval(attrs.vertical as string);
      const justified = !!scope.$parent.$eval(attrs.justified as string);
      const layoutClasses = (vertical ? ' nav-stacked' : '') + (justified ? ' nav-justified' : '');
      Object.assign(scope, { vertical, justified, layoutClasses });
      (tabset as TabsetController).list.isVertical = vertical;
    },
  };
}

export function tabDirective(): angular.IDirective {
  return {
    require: '^uibTabset',
    transclude: true,
    // Applications' CSS expects Bootstrap's markup here, with no element of ours around it.
    replace: true,
    scope: { heading: '@', index: '<?', classes: '@?', onSelect: '&?select', onDeselect: '&?deselect' },
    controller: TabController,
    controllerAs: 'tab',
    templateUrl: templateUrlOr('tabs/tab.html'),
    link(scope, element, attrs, tabset, transclude) {
      (scope as TabScope).tab.transclude = transclude!;
      linkTab(scope as TabScope, element, attrs, tabset as TabsetController);
    },
  };
}

function linkTab(
  scope: TabScope,
  element: JQLite,
  attrs: angular.IAttributes,
  tabset: TabsetController,
): void {
  const item = element[0];
  const link = item.matches('a, button') ? item : item.querySelector<HTMLElement>('a, [ng-click]');
  const view: TabView = { tab: scope, item, link, id: `uib-tab-${scope.$id}` };
  scope.tab.view = view;
  scope.disabled = false;
  scope.select = (event) => {
    if (!scope.disabled) tabset.select(tabset.positionOf(scope), event);
  };

  const follow = (expression: unknown, apply: (value: boolean) => void): void => {
    if (!expression) return;
    scope.$watch(
      () => !!scope.$parent.$eval(expression as string),
      (value) => {
        apply(value);
        tabset.scheduleUpdate();
      },
    );
  };
  follow(attrs.disable, (isDisabled) => (scope.disabled = isDisabled));
  follow(attrs.ngShow, (isShown) => (view.isHidden = !isShown));
  follow(attrs.ngHide, (isHidden) => (view.isHidden = isHidden));
  if ('uibTabClasses' in attrs) view.updateClasses = tabClasses(scope, element, attrs);
  // A plain number never changes.
  if (attrs.index && Number.isNaN(Number(attrs.index))) scope.$watch('index', () => tabset.scheduleUpdate());

  const removeFromList = tabset.list.add(view);
  tabset.addTab(scope);
  if (link) listen(angular.element(link), 'keydown', (event) => tabset.list.handleKey(view, event));
  scope.$on('$destroy', () => {
    removeFromList();
    tabset.removeTab(scope);
  });
}

/** In a tab's template: the place of its `uib-tab-heading`. */
export function headingDirective(): angular.IDirective {
  return {
    restrict: 'A',
    require: '^uibTab',
    link: (_scope, element, _attrs, tab) => (tab as TabController).heading.setPlace(element[0]),
  };
}

/** In a tabset's template: the pane of one item of `tabset.tabs`. */
export function contentDirective($animate: Animate): angular.IDirective {
  return {
    restrict: 'A',
    require: '^uibTabset',
    link(scope, element, attrs, tabset) {
      const tabScope = (scope.$eval(attrs.uibTabContentTransclude as string) as TabEntry).tab as TabScope;
      const { heading, view, transclude } = tabScope.tab;
      (tabset as TabsetController).list.setPane(view, element[0]);
      if ('uibTabClasses' in attrs) view.showPane = paneClass(element, !!tabScope.active, $animate);
      // The content gets no scope of its own: applications share values between tabs through the scope around them.
      transclude(tabScope.$parent, (content) => {
        for (const node of Array.from<Node>(content!)) {
          if (node instanceof Element && node.matches(HEADING)) heading.setMarkup([node]);
          else element[0].append(node);
        }
      });
    },
  };
}
