import type { LegacyEvent } from '../shared/layer';

export type TabIndex = number | string;

/** A tab as its tabset knows it. It is the scope of the tab's template. */
export interface Tab {
  index?: TabIndex;
  classes?: string;
  active?: boolean;
  disabled?: boolean;
  onSelect?(locals: { $event?: LegacyEvent }): unknown;
  onDeselect?(locals: { $event?: LegacyEvent; $selectedIndex: number }): unknown;
}

/** An item of `tabset.tabs`, which the tabset's template repeats. */
export interface TabEntry {
  readonly tab: Tab;
  index: TabIndex;
}
