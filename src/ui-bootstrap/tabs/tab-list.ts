import { setAttributes } from '../../core/helpers/dom';
import { tabStops } from '../../interaction/focusable';
import { RovingFocus, rovingKeys } from '../../interaction/roving-focus';
import { handleLegacyKey, type LegacyKeyEvent } from '../shared/keys';
import type { Tab } from './types';

/** The elements of one tab. */
export interface TabView {
  readonly tab: Tab;
  readonly item: HTMLElement;
  /** A replaced template may have nothing to click. */
  readonly link: HTMLElement | null;
  pane?: HTMLElement;
  /** By `ng-show` or `ng-hide`. */
  isHidden?: boolean;
}

function byDocumentOrder(a: TabView, b: TabView): number {
  return a.item.compareDocumentPosition(b.item) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** The roles and keys of a tabset. They are set from here, so that a replaced template has them too. */
export class TabList {
  isVertical = false;

  private readonly views = new Set<TabView>();
  private readonly focus = new RovingFocus();

  /** Returns a way to remove the tab. */
  add(view: TabView, id: string): () => void {
    const { item, link } = view;
    this.views.add(view);
    if (link) {
      item.setAttribute('role', 'presentation');
      setAttributes(link, { role: 'tab', id: link.id || id });
    }
    return () => void this.views.delete(view);
  }

  setPane(view: TabView, pane: HTMLElement): void {
    const { item, link } = view;
    view.pane = pane;
    if (!link) return;
    setAttributes(pane, { role: 'tabpanel', id: pane.id || `${link.id}-pane`, 'aria-labelledby': link.id });
    link.setAttribute('aria-controls', pane.id);
    const list = item.closest('.nav') ?? item.parentElement;
    if (list)
      setAttributes(list, { role: 'tablist', 'aria-orientation': this.isVertical ? 'vertical' : null });
  }

  /** The first in the markup, whenever it linked. */
  firstTab(): Tab | undefined {
    return [...this.views].sort(byDocumentOrder).at(0)?.tab;
  }

  updateAria(): void {
    const shown = [...this.views].filter(({ isHidden }) => !isHidden);
    const tabStop = shown.find(({ tab }) => tab.active) ?? shown.find(({ tab }) => !tab.disabled);
    for (const view of this.views) {
      const { link, tab } = view;
      if (!link) continue;
      setAttributes(link, { 'aria-selected': !!tab.active, 'aria-disabled': tab.disabled || null });
      this.focus.update(link, view === tabStop);
    }
  }

  /** Keys select by a click, so that `ng-click` or `ui-sref` on a tab works as it does with the mouse. */
  handleKey(view: TabView, event: LegacyKeyEvent): void {
    const { link, pane } = view;
    if (!link || event.target !== link) return;
    const reachable = [...this.views]
      .filter((other) => other === view || (!other.tab.disabled && other.link?.checkVisibility()))
      .sort(byDocumentOrder);
    const moveTo = (target: TabView): void => {
      target.link?.focus();
      if (!target.tab.active) target.link?.click();
    };
    handleLegacyKey(event, {
      ...rovingKeys(reachable, view, this.isVertical ? 'vertical' : 'horizontal', moveTo),
      Space: () => !link.matches('button') && link.click(),
      Enter: () => !link.matches('button, [href]') && link.click(),
      // A pane with no control in it is a tab stop itself, so that the keyboard can reach its text.
      Tab: () => {
        if (pane) setAttributes(pane, { tabindex: tabStops(pane).length ? null : 0 });
        return false;
      },
    });
  }
}
