import type { Child } from '../../core';

/** Which entry gets the focus when a menu opens. */
export type Focus = 'first' | 'last' | 'none';

/** An item or a submenu. */
export interface Entry extends Child {
  readonly control: HTMLElement;
  render(): void;
  /** Only a submenu has this. */
  show?(focus: Focus): void;
}
