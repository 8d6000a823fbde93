import angular from 'angular';

/** Where a popup of `anchor` goes when it is appended to `wanted`. Outside a native modal dialog it would be inert. */
export function popupContainer(anchor: Element | null | undefined, wanted: JQLite): JQLite {
  const dialog = anchor?.closest('dialog:modal');
  return dialog && !dialog.contains(wanted[0]) ? angular.element(dialog) : wanted;
}
