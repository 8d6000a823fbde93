import type { Lifetime, Undo } from '../core';
import { trackDrag } from '../interaction/drag';
import { isFromControl } from '../interaction/focusable';
import { scaleOf } from '../interaction/pixels';
import { scrollParent } from '../interaction/virtual-window';
import type { Row, RowWindow } from './row-window';

export type Side = 'before' | 'after' | 'inside';

/** Within this distance of an edge, a dragged row scrolls the others. */
const EDGE_PX = 32;

export interface DropRules {
  enabled(): boolean;
  start?(): void;
  /** Where the active row would land on the row at `index`, with the pointer this far down it (0 to 1). */
  sideAt(index: number, fraction: number): Side | undefined;
  drop(index: number, side: Side): void;
}

/** Lets the pointer drag the active row to another place. Touch drags by the grip, so that it can still scroll. */
export class RowDragging {
  private stop?: Undo;
  private target?: { row: Row; side: Side };

  constructor(
    private readonly owner: Lifetime,
    private readonly window: RowWindow<Row>,
    private readonly rules: DropRules,
  ) {
    owner.listen(window.body, 'pointerdown', (event) => this.press(event), { digest: 'never' });
  }

  private press(down: PointerEvent): void {
    const row = this.window.rowOf(down.target);
    if (!row || down.button || !this.rules.enabled() || isFromControl(down, row.element)) return;
    if (down.pointerType === 'touch' && !(down.target as Element).closest('.jn-grip')) return;
    let y = down.clientY;
    let frame = 0;
    const key = this.window.keyIn(row);
    // Once the dragged item has gone, another is the active one, and must not be moved in its place.
    const hasGone = (): boolean => !Object.is(this.window.keyIn(row), key);
    const follow = (): void => {
      if (hasGone()) return this.stop?.();
      this.scrollNearEdge(y);
      this.aim(y);
      frame = requestAnimationFrame(follow);
    };
    const release = trackDrag(down, {
      start: () => {
        this.rules.start?.();
        row.element.focus({ preventScroll: true });
        row.element.toggleAttribute('data-dragging', true);
        frame = requestAnimationFrame(follow);
      },
      move: (event) => hasGone() || this.aim((y = event.clientY)),
      end: (cancelled) => {
        const { target } = this;
        this.stop?.();
        if (target && !cancelled && !hasGone())
          this.owner.digest.run(() => this.rules.drop(target.row.index, target.side));
      },
    });
    this.stop?.();
    this.stop = this.owner.onDestroy(() => {
      release();
      cancelAnimationFrame(frame);
      row.element.removeAttribute('data-dragging');
      this.mark();
    });
  }

  private aim(y: number): void {
    const rows = this.window.rows.filter(({ element }) => !element.style.position);
    const row = rows.find(({ element }) => y < element.getBoundingClientRect().bottom) ?? rows.at(-1);
    if (!row) return this.mark();
    const { top, height } = row.element.getBoundingClientRect();
    const side = this.rules.sideAt(row.index, (y - top) / height);
    this.mark(side && { row, side });
  }

  private mark(target?: { row: Row; side: Side }): void {
    this.target?.row.element.removeAttribute('data-drop');
    target?.row.element.setAttribute('data-drop', target.side);
    this.target = target;
  }

  private scrollNearEdge(y: number): void {
    const scroller = this.window.geometry.viewport ?? scrollParent(this.window.body);
    const isPage = scroller === document.scrollingElement;
    const { top, bottom } = isPage ? { top: 0, bottom: innerHeight } : scroller.getBoundingClientRect();
    const push = Math.min(0, y - top - EDGE_PX) + Math.max(0, y - bottom + EDGE_PX);
    if (push) scroller.scrollBy({ top: push / 3 / (isPage ? 1 : scaleOf(scroller).y), behavior: 'instant' });
  }
}
