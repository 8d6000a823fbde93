import type { Entry } from './outline';

export type CheckState = boolean | 'mixed';

/**
 * The state of every checkbox. A branch follows its children; one that is listed while nothing inside it is
 * stands for all of them, which is also how children that load later come to be checked.
 */
export function checkStates(entries: readonly Entry[], isListed: (entry: Entry) => boolean): CheckState[] {
  const listed = entries.map(isListed);
  const listedBefore = [0];
  for (const { order } of entries) listedBefore.push(listedBefore[order] + Number(listed[order]));
  const states = new Array<CheckState>(entries.length).fill(false);
  for (const { order, end } of entries) {
    if (listed[order] && listedBefore[end] === listedBefore[order + 1]) states.fill(true, order, end);
  }
  return settle(entries, states);
}

/** The states after checking or clearing some branches. */
export function withChecked(
  entries: readonly Entry[],
  before: readonly CheckState[],
  branches: readonly Entry[],
  checked: boolean,
): CheckState[] {
  const states = [...before];
  let done = 0;
  for (const { order, end } of branches) {
    states.fill(checked, Math.max(order, done), end);
    done = Math.max(done, end);
  }
  return settle(entries, states);
}

function settle(entries: readonly Entry[], states: CheckState[]): CheckState[] {
  // Backwards, a parent meets its last child first, and is complete before its own turn.
  for (let order = entries.length - 1; order >= 0; order--) {
    const { parent, end } = entries[order];
    if (!parent) continue;
    const isLast = end === parent.end;
    states[parent.order] = isLast || states[parent.order] === states[order] ? states[order] : 'mixed';
  }
  return states;
}
