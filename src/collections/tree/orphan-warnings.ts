import type { Directive } from '../../core';
import { show } from '../../core/errors';

const MAX_IDS_SHOWN = 10;

/** Warns once of each flat node whose parent is missing. */
export class OrphanWarnings {
  private readonly warned = new Set<unknown>();

  constructor(private readonly tree: Directive) {}

  report(orphanIds: readonly unknown[]): void {
    const { tree, warned } = this;
    const ids = orphanIds.filter((id) => !warned.has(id));
    if (!ids.length) return;
    for (const id of ids) warned.add(id);
    const list = ids.slice(0, MAX_IDS_SHOWN).map(show).join(', ');
    const problem = `shows as roots the nodes whose parent is missing: ${list}.`;
    tree.inject('$log').warn(tree.error('orphan-node', problem).message);
  }
}
