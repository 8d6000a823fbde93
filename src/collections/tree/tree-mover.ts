import { fill } from '../../core';
import { collectionOptions } from '../options';
import { contains, type Destination, moveNode, type Store } from './moves';
import type { Entry } from './outline';
import type { Tree } from './tree';

export interface MoveLocals {
  $node: unknown;
  $parent: unknown;
  $index: number;
}

/** Moves a tree's nodes: asks the caller first, then follows the node with the focus and says where it went. */
export class TreeMover {
  constructor(
    private readonly tree: Tree,
    private readonly store: () => Store,
  ) {}

  allows(entry: Entry, to: Destination): boolean {
    const { tree } = this;
    if (contains(entry, to.parent) || to.before === entry) return false;
    if (to.parent && tree.isUnloaded(to.parent)) return false;
    return tree.beforeMove?.(this.localsOf(entry, to)) !== false;
  }

  move(entry: Entry, to: Destination): void {
    const { tree } = this;
    const locals = this.localsOf(entry, to);
    moveNode(this.store(), entry, to);
    tree.model.invalidate();
    tree.setOpen(to.parent ? [to.parent] : [], true);
    const index = tree.indexOfKey(entry.key);
    if (index >= 0) {
      const { position, siblings } = tree.shown[index];
      tree.focusRow(index);
      const values = { label: tree.labelOf(entry), position, count: siblings.count };
      tree.announce(fill(tree.options(collectionOptions).moved, values));
    }
    tree.onMove?.(locals);
  }

  private localsOf(entry: Entry, { parent, before }: Destination): MoveLocals {
    const siblings = this.tree.model.outline.childrenOf(parent).filter((sibling) => sibling !== entry);
    return {
      $node: entry.node,
      $parent: parent?.node,
      $index: before ? siblings.indexOf(before) : siblings.length,
    };
  }
}
