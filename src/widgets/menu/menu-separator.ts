import { Directive } from '../../core';

/** A line between groups of menu items. */
export class MenuSeparator extends Directive {
  static readonly selector = 'jn-menu-separator';

  $onInit(): void {
    this.element.setAttribute('role', 'separator');
  }
}
