import type { Undo } from '../../core';
import { hasModifier, itemForKey, logicalKey } from '../../interaction/keys';
import { TypeAhead } from '../../interaction/type-ahead';
import type { Entry, Menu } from './menu';

/** Long enough for the pointer to cut across other items on its way to a submenu. */
const HOVER_MS = 150;

/** The keys and the pointer inside one open menu. */
export class MenuInput {
  private readonly typeAhead = new TypeAhead();
  private hovered?: Entry;
  private stopHovering?: Undo;

  constructor(private readonly menu: Menu) {
    const quietly = { digest: 'never' } as const;
    // Captured, or ngAria would run an item's ng-click a second time.
    menu.listen(menu.popup, 'keydown', (event) => this.onKey(event), { ...quietly, capture: true });
    menu.listen(menu.popup, 'pointermove', (event) => this.onPointer(event), quietly);
    menu.listen(menu.popup, 'contextmenu', (event) => event.preventDefault(), quietly);
  }

  reset(): void {
    this.stopHovering?.();
    this.hovered = undefined;
  }

  private onPointer({ target, pointerType }: PointerEvent): void {
    const { menu } = this;
    const entry = menu.entries.find(({ control }) => control.contains(target as Node));
    if (entry === this.hovered || pointerType === 'touch') return;
    this.reset();
    this.hovered = entry;
    if (!entry) return;
    entry.control.focus({ preventScroll: true });
    if (!menu.submenu && !entry.show) return;
    this.stopHovering = menu.timeout(() => {
      if (menu.submenu !== entry) menu.submenu?.hide();
      entry.show?.('none');
    }, HOVER_MS);
  }

  private onKey(event: KeyboardEvent): void {
    const { menu } = this;
    const { entries } = menu;
    const entry = entries.find(({ control }) => control === event.target);
    if (!entry && event.target !== menu.popup) return;
    const key = logicalKey(event);
    this.stopHovering?.();
    // From the menu's button, the browser's own Tab goes on to the right place.
    if (key === 'Tab') return menu.digest.run(() => menu.root.hide());
    if (hasModifier(event)) return;
    let next = itemForKey(event, entries, entry, 'vertical');
    if (this.typeAhead.accepts(event)) {
      const textAt = (index: number): string => entries[index].control.innerText;
      next = entries[this.typeAhead.find(event, entries.length, entries.indexOf(entry as Entry), textAt)];
    } else if (key === 'Enter' || key === ' ') {
      menu.root.keepsOpen = key === ' ';
      entry?.control.click();
      menu.root.keepsOpen = false;
    } else if (key === 'ArrowRight' && entry?.show) menu.digest.run(() => entry.show?.('first'));
    else if (key === 'ArrowLeft' || key === 'ArrowRight') {
      next = entry && beside(entry, entries, event.key === 'ArrowRight' ? 1 : -1);
      if (!next && key === 'ArrowLeft' && menu.parent) menu.digest.run(() => menu.hide());
    } else if (!next) return;
    if (next && menu.submenu) menu.digest.run(() => menu.submenu?.hide());
    next?.control.focus();
    event.preventDefault();
    event.stopPropagation();
  }
}

/** The nearest item in a column to the right (1) or the left (-1). */
function beside(entry: Entry, entries: readonly Entry[], side: number): Entry | undefined {
  const from = entry.control.getBoundingClientRect();
  const distance = ({ control }: Entry): number => {
    const { left, top } = control.getBoundingClientRect();
    return (left - from.left) * side > from.width / 2
      ? Math.hypot(left - from.left, top - from.top)
      : Infinity;
  };
  return entries.filter((other) => isFinite(distance(other))).sort((a, b) => distance(a) - distance(b))[0];
}
