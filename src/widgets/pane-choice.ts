import type { Children, Directive } from '../core';
import type { Pane } from './pane';

type Option = Pane & { value?: unknown; disabled?: boolean };

/** Which tab or slide is the selected one, kept in step with its parent's two-way `selected`. */
export class PaneChoice<T extends Option> {
  panes: readonly T[] = [];
  current?: T;

  /** The value of `selected` that `current` answers. */
  private honored: unknown;

  constructor(private readonly owner: Directive & { selected?: unknown; children: Children<T> }) {
    owner.watch(
      () => owner.selected,
      (selected) => selected !== this.honored && owner.children.touch(),
    );
  }

  valueOfPane(pane: T, index = this.panes.indexOf(pane)): unknown {
    return pane.attrs.value ? pane.value : index;
  }

  /** Decides again, now that the panes or `selected` have changed. It goes no further than position `last`. */
  reconcile(last = Infinity): void {
    const { current, panes: before } = this;
    const { selected, children } = this.owner;
    const panes = (this.panes = children.items);
    const named = panes.find((pane, index) => selected != null && this.valueOfPane(pane, index) === selected);
    const kept = current && panes.includes(current) ? current : undefined;
    const wasHonored = selected === this.honored;
    // A position follows its pane when others come and go, but stays put when the pane is replaced.
    const follows =
      wasHonored && current && !current.attrs.value && (kept ?? (named && before.includes(named)));
    const found = named && !follows ? named : (kept ?? neighbor(current, before, panes));
    this.current = found && panes[Math.min(panes.indexOf(found), last)];
    // A value that names no pane yet is left alone: its pane may be on the way.
    if (this.current && (named || wasHonored || selected == null)) this.select(this.current);
    else if (!wasHonored) this.honored = undefined;
  }

  /** Makes a pane the current one, and gives its value. */
  select(pane: T): unknown {
    this.current = pane;
    this.honored = this.valueOfPane(pane);
    if (this.owner.selected !== this.honored) this.owner.assign('selected', this.honored);
    return this.honored;
  }
}

/** The enabled pane that takes over from one that has gone: the next, else the previous, else the first. */
export function neighbor<T extends Option>(
  gone: T | undefined,
  before: readonly T[],
  now: readonly T[],
): T | undefined {
  const index = gone ? before.indexOf(gone) : -1;
  const nearby = index < 0 ? [] : [...before.slice(index + 1), ...before.slice(0, index).reverse()];
  const living = new Set(now);
  return [...nearby, ...now].find((pane) => living.has(pane) && !pane.disabled);
}
