import { isFromControl } from '../../interaction/focusable';
import { logicalKey } from '../../interaction/keys';
import { TypeAhead } from '../../interaction/type-ahead';
import { RowDragging, type Side } from '../row-dragging';
import { type Destination, destinationAt, destinationForKey } from './moves';
import type { Entry } from './outline';
import type { Tree } from './tree';
import type { TreeMover } from './tree-mover';

/** A tree's keys, clicks and drags. */
export class TreeInput {
  private readonly typeAhead = new TypeAhead();

  constructor(
    private readonly tree: Tree,
    private readonly mover: TreeMover,
  ) {
    const { body } = tree.window;
    tree.listen(body, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    tree.listen(body, 'click', (event) => this.onClick(event));
    tree.listen(body, 'dblclick', (event) => this.onDoubleClick(event));
    new RowDragging(tree, tree.window, {
      enabled: () => !!tree.reorderable,
      start: () => mover.begin(),
      sideAt: (index, fraction) => {
        // Below an open branch comes its first child, so a line there would not mean "after the branch".
        const hasRowsInside = tree.shown.at(index + 1)?.entry.parent === tree.shown[index].entry;
        const side = fraction < 0.25 ? 'before' : fraction > 0.75 && !hasRowsInside ? 'after' : 'inside';
        // A leaf that takes no children makes way, so that its middle is no dead spot.
        const isLeaf = side === 'inside' && !tree.isBranch(tree.shown[index].entry);
        const sides: Side[] = isLeaf ? [side, index < tree.active ? 'before' : 'after'] : [side];
        return sides.find(
          (one) => index !== tree.active && mover.offers(this.entry, this.destination(index, one)),
        );
      },
      drop: (index, side) => mover.request(this.entry, this.destination(index, side)),
    });
  }

  private get entry(): Entry {
    return this.tree.shown[this.tree.active].entry;
  }

  private destination(index: number, side: Side): Destination {
    return destinationAt(this.tree.model.outline, this.tree.shown[index].entry, side);
  }

  private onClick(event: MouseEvent): void {
    const { tree } = this;
    const row = tree.window.rowOf(event.target);
    if (!row || isFromControl(event, row.element)) return;
    const { entry, open } = tree.shown[row.index];
    if (event.target === row.note) tree.setOpen([entry], true);
    else if (event.target === row.twisty && tree.isBranch(entry)) tree.setOpen([entry], !open);
    else tree.choose(row.index, event.shiftKey);
  }

  private onDoubleClick(event: MouseEvent): void {
    const row = this.tree.window.rowOf(event.target);
    if (!row || event.target === row.twisty || isFromControl(event, row.element)) return;
    const { entry, open } = this.tree.shown[row.index];
    if (this.tree.isBranch(entry)) this.tree.setOpen([entry], !open);
  }

  private onKey(event: KeyboardEvent): void {
    const { tree } = this;
    if (event.target !== tree.window.rowOf(event.target)?.element) return;
    const key = logicalKey(event);
    const { entry, open } = tree.shown[tree.active];
    const setOpen = (entries: Entry[], value: boolean): void =>
      tree.digest.run(() => tree.setOpen(entries, value));
    if (event.altKey) {
      if (!tree.reorderable || !key.startsWith('Arrow')) return;
      const to = destinationForKey(tree.model.outline, entry, key);
      this.mover.begin();
      if (to) tree.digest.run(() => this.mover.request(entry, to));
    } else if (key === '*') {
      setOpen(
        tree.model.outline.childrenOf(entry.parent).filter((sibling) => tree.isBranch(sibling)),
        true,
      );
    } else if (this.typeAhead.accepts(event)) {
      const found = this.typeAhead.find(event, tree.shown.length, tree.active, (index) =>
        tree.labelOf(tree.shown[index].entry),
      );
      if (found >= 0) tree.focusRow(found);
    } else if (key === 'ArrowRight') {
      if (tree.shown.at(tree.active + 1)?.entry.parent === entry) tree.focusRow(tree.active + 1);
      else if (tree.isBranch(entry)) setOpen([entry], true);
    } else if (key === 'ArrowLeft') {
      if (open && tree.isBranch(entry)) setOpen([entry], false);
      else if (entry.parent) tree.focusRow(tree.indexOfKey(entry.parent.key));
    } else if (!tree.navigate(event)) return;
    event.preventDefault();
  }
}
