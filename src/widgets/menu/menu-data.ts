import { type Directive, Latest, sharedTemplate, type View } from '../../core';
import { show } from '../../core/errors';
import { defaultLabel } from '../../core/helpers/label';
import { listOf, promiseOf } from '../../core/helpers/replies';

// `[[ ]]` stands for the application's interpolation symbols, which `stampItems` puts in.
const ITEM = `label="[[$label($item)]]" value="$item" disabled="$item.disabled" on-select="$item.onSelect($item)"`;

const ITEMS = `<div role="none" ng-repeat="$item in $items track by $index" ng-switch="$kind($item)">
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
  const children = item?.items ?? item?.children;
  if (children?.length || promiseOf(children)) return 'menu';
  const isCheckable = item?.checked !== undefined || item?.type === 'checkbox' || item?.type === 'radio';
  return isCheckable ? 'check' : 'item';
}

/** Creates one level of a menu from its `items`. */
export function stampItems(menu: Directive & { items?: unknown }, into: Element): View {
  const { injector, scope } = menu;
  const $interpolate = injector.get('$interpolate');
  const html = ITEMS.replace(
    /\[\[(.*?)\]\]/g,
    (_, expression: string) => $interpolate.startSymbol() + expression + $interpolate.endSymbol(),
  );
  const view = menu.stamp(sharedTemplate(injector, html)(scope), {
    into,
    locals: { $kind: kindOf, $label: defaultLabel },
  });
  const latest = new Latest(menu);
  const showReply = (reply: unknown, body: unknown): void => {
    const $items = listOf(reply);
    view.setLocals({ $items });
    if (!$items && body != null)
      throw menu.error('bad-items', `got ${show(body)}. Give an array, or a promise of one.`);
  };
  const readItems = (items: unknown): void => {
    latest.cancel();
    // The array of a `$resource` is filled in place.
    const isAwaited = !Array.isArray(items) && !!promiseOf(items);
    view.setLocals({ $items: isAwaited ? undefined : items });
    if (isAwaited) latest.run(() => items, showReply);
  };
  menu.watch(() => menu.items, readItems, view.scope);
  return view;
}
