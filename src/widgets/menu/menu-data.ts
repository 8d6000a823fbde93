import { type Directive, sharedTemplate, type View } from '../../core';
import { defaultLabel } from '../../core/helpers/label';

// `[[ ]]` stands for the application's interpolation symbols, which `stampItems` puts in.
const ITEM = `label="[[$label($item)]]" value="$item" disabled="$item.disabled" on-select="$item.onSelect($item)"`;

const ITEMS = `<div role="none" ng-repeat="$item in $ctrl.items track by $index" ng-switch="$kind($item)">
<jn-menu-separator ng-switch-when="separator"></jn-menu-separator>
<jn-menu ng-switch-when="menu" label="[[$label($item)]]" disabled="$item.disabled" items="$item.items || $item.children"></jn-menu>
<jn-menu-item ng-switch-when="check" ${ITEM} type="[[$item.type]]" checked="!!$item.checked"></jn-menu-item>
<jn-menu-item ng-switch-default ${ITEM} href="[[$item.href]]" active="$item.active"></jn-menu-item>
</div>`;

/** An item of a menu from data. Choosing it changes nothing in it: that is for `on-select` to do. */
export interface MenuData {
  label?: string;
  href?: string;
  active?: boolean;
  disabled?: boolean;
  separator?: boolean;
  type?: 'checkbox' | 'radio';
  checked?: boolean;
  items?: MenuData[];
  children?: MenuData[];
  onSelect?: (item: MenuData) => void;
}

function kindOf(item: MenuData | null): string {
  if (item?.separator) return 'separator';
  if ((item?.items ?? item?.children)?.length) return 'menu';
  const isCheckable = item?.checked !== undefined || item?.type === 'checkbox' || item?.type === 'radio';
  return isCheckable ? 'check' : 'item';
}

/** Creates one level of a menu from its `items`. */
export function stampItems(menu: Directive, into: Element): View {
  const { injector, scope } = menu;
  const $interpolate = injector.get('$interpolate');
  const html = ITEMS.replace(
    /\[\[(.*?)\]\]/g,
    (_, expression: string) => $interpolate.startSymbol() + expression + $interpolate.endSymbol(),
  );
  return menu.stamp(sharedTemplate(injector, html)(scope), {
    into,
    locals: { $kind: kindOf, $label: defaultLabel },
  });
}
