import type { Entry } from './outline';

export type CheckState = boolean | 'mixed';

/**
 * The state of every checkbox. A branch's state comes from its children. If a branch is selected and none of its
 * descendants is, they all count as checked. That is also how children that load later come to be checked.
 */
export function checkStates(entries: readonly Entry[], isSelected: (entry: Entry) => boolean): CheckState[] {
  const selected = entries.map(isSelected);
  // Running counts, so that one comparison says whether any descendant is selected.
  const selectedBefore = [0];
  for (const { order } of entries) selectedBefore.push(selectedBefore[order] + Number(selected[order]));
  const states = new Array<CheckState>(entries.length).fill(false);
  for (const { order, end } of entries) {
    if (selected[order] && selectedBefore[end] === selectedBefore[order + 1]) states.fill(true, order, end);
  }
  return deriveParents(entries, states);
}

/** The states after checking or clearing some branches. */
export function withChecked(
  entries: readonly Entry[],
  before: readonly CheckState[],
  branches: readonly Entry[],
  checked: boolean,
): CheckState[] {
  const states = [...before];
  let filledUpTo = 0;
  for (const { order, end } of branches) {
    states.fill(checked, Math.max(order, filledUpTo), end);
    filledUpTo = Math.max(filledUpTo, end);
  }
  return deriveParents(entries, states);
}

/**
 * The states after a move, when `entries` has taken the place of `oldEntries`. Each leaf keeps its state.
 * A branch that has lost its last child is clear, since its state came from that child.
 */
export function statesAfterMove(
  oldEntries: readonly Entry[],
  before: readonly CheckState[],
  entries: readonly Entry[],
): CheckState[] {
  const checkedLeaves = oldEntries.filter(({ order, end }) => end === order + 1 && before[order] === true);
  const checkedKeys = new Set(checkedLeaves.map(({ key }) => key));
  return deriveParents(
    entries,
    entries.map(({ key }) => checkedKeys.has(key)),
  );
}

export function checkedEntries(entries: readonly Entry[], states: readonly CheckState[]): Entry[] {
  return entries.filter(({ order }) => states[order] === true);
}

function deriveParents(entries: readonly Entry[], states: CheckState[]): CheckState[] {
  // Going backwards visits all of a node's children, the last one first, before the node itself.
  for (let order = entries.length - 1; order >= 0; order--) {
    const { parent, end } = entries[order];
    if (!parent) continue;
    const isLast = end === parent.end;
    states[parent.order] = isLast || states[parent.order] === states[order] ? states[order] : 'mixed';
  }
  return states;
}
