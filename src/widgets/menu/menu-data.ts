import { type Injector, sharedTemplate, type Template } from '../../core';

const ITEM = `label="[[$item.label || $item]]" value="$item" disabled="$item.disabled" on-select="$item.onSelect($item)"`;

const ITEMS = `<div role="none" ng-repeat="$item in $menu.items track by $index" ng-switch="$kind($item)">
<jn-menu-separator ng-switch-when="separator"></jn-menu-separator>
<jn-menu ng-switch-when="menu" label="[[$item.label]]" disabled="$item.disabled" items="$item.items || $item.children"></jn-menu>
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

export function kindOf(item: MenuData | null): string {
  if (item?.separator) return 'separator';
  if ((item?.items ?? item?.children)?.length) return 'menu';
  return item?.checked === undefined && item?.type !== 'checkbox' && item?.type !== 'radio'
    ? 'item'
    : 'check';
}

/** One level of a menu from data. */
export function itemsTemplate(injector: Injector): Template {
  const $interpolate = injector.get('$interpolate');
  const html = ITEMS.replace(
    /\[\[(.*?)\]\]/g,
    (_, expression: string) => $interpolate.startSymbol() + expression + $interpolate.endSymbol(),
  );
  return sharedTemplate(injector, html);
}
