import { sameItems } from '../../core/helpers/same';
import type { Selection } from '../../interaction/selection';
import { checkedEntries, type CheckState, checkStates, statesAfterMove, withChecked } from './checks';
import type { Entry, Outline } from './outline';

/** Keeps the checkboxes of a tree and its selection in step. */
export class Checkboxes {
  /** The entries that `states` is for. */
  private entries: readonly Entry[] = [];
  private states: CheckState[] = [];

  constructor(
    private readonly selection: Selection<unknown>,
    private readonly outline: () => Outline,
    private readonly keyOfItem: (item: unknown) => unknown,
  ) {}

  stateOf({ order }: Entry): CheckState {
    return this.states[order] ?? false;
  }

  readSelection(): void {
    this.entries = this.outline().entries;
    this.states = checkStates(this.entries, ({ node }) => this.selection.has(node));
  }

  /** Checks these branches or, unless `checked` says otherwise, clears them if all were checked. */
  toggle(branches: readonly Entry[], checked?: boolean): void {
    const isChecking = checked ?? !branches.every((entry) => this.stateOf(entry) === true);
    this.select(withChecked(this.entries, this.states, branches, isChecking));
  }

  /** The selection lists branches too, so it must follow when a move changes their children. Returns whether it did. */
  followMove(move: () => void): boolean {
    const { entries: oldEntries, states: oldStates } = this;
    move();
    const states = statesAfterMove(oldEntries, oldStates, this.entries);
    const wasChecked = new Set(checkedEntries(oldEntries, oldStates).map(({ key }) => key));
    const hasSameNodes = this.entries.every(
      ({ key, order }) => wasChecked.has(key) === (states[order] === true),
    );
    if (hasSameNodes && sameItems(states, this.states)) return false;
    this.select(states);
    return true;
  }

  private select(states: CheckState[]): void {
    const { byKey } = this.outline();
    // Nodes that are not loaded yet stay in the selection.
    const absent = this.selection.items.filter((item) => !byKey.has(this.keyOfItem(item)));
    this.states = states;
    this.selection.replace([...checkedEntries(this.entries, states).map(({ node }) => node), ...absent]);
  }
}
