import { isFromControl, tabStops } from '../../interaction/focusable';
import { hasModifier, logicalKey } from '../../interaction/keys';
import { isCovered } from '../../interaction/overlay-stack';
import type { Table } from './table';
import type { TableRow } from './table-row';

const RESIZE_STEP_PX = 16;

/** A table's keys and clicks, and the cell that has the focus. */
export class GridInput {
  position = 0;
  inHeader = true;

  constructor(
    private readonly table: Table,
    grid: HTMLElement,
  ) {
    table.listen(grid, 'focusin', (event) => this.onFocus(event), { digest: 'never' });
    table.listen(grid, 'focusout', (event) => this.onLeave(event), { digest: 'never' });
    table.listen(grid, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    table.listen(grid, 'click', (event) => this.onClick(event));
    table.listen(grid, 'dblclick', (event) => {
      const row = table.window.rowOf(event.target);
      if (row && !isFromControl(event, row.boxes[this.position])) this.edit(row, true);
    });
  }

  /** The position of the tab stop in a row; -1 in all rows but one. */
  tabStopIn(row: TableRow): number {
    const { header, shown, active } = this.table;
    const hasIt = this.inHeader || !shown.length ? row === header.row : row.index === active;
    return hasIt ? Math.min(this.position, row.boxes.length - 1) : -1;
  }

  moveTabStop(): void {
    const { header, window } = this.table;
    for (const row of [header.row, ...window.rows]) row?.setTabStop(this.tabStopIn(row));
  }

  focusCell(row: TableRow | undefined, position = this.position): void {
    const box = row?.boxes[Math.max(0, Math.min(position, row.boxes.length - 1))];
    if (!box) return;
    box.focus({ preventScroll: true });
    const { element } = this.table;
    // Only sideways: the window has placed the row, allowing for the sticky header.
    const { scrollTop } = element;
    if (!box.dataset.pinned && element.scrollWidth > element.clientWidth)
      box.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (element.scrollTop !== scrollTop) element.scrollTop = scrollTop;
  }

  private rowOf({ target }: Event): TableRow | undefined {
    const { row, element } = this.table.header;
    return element.contains(target as Node) ? row : this.table.window.rowOf(target);
  }

  private onFocus(event: FocusEvent): void {
    const row = this.rowOf(event);
    if (!row) return;
    this.inHeader = row === this.table.header.row;
    this.position = Math.max(0, row.positionOf(event.target));
    this.moveTabStop();
  }

  /** The order that was held after an edit ends with the visit, but not when the whole window loses the focus. */
  private onLeave({ relatedTarget }: FocusEvent): void {
    const { grid, feed } = this.table;
    if (!grid.contains(relatedTarget as Node | null) && document.hasFocus()) feed.release();
  }

  private onClick(event: MouseEvent): void {
    const { table } = this;
    const row = this.rowOf(event);
    const position = row?.positionOf(event.target) ?? -1;
    if (!row || position < 0 || (event.target as Element).matches('.jn-resizer')) return;
    if (event.target === row.checkbox) row.boxes[0].focus({ preventScroll: true });
    else if (isFromControl(event, row.boxes[position])) return;
    if (row === table.header.row) this.activateHeading(position, event);
    else table.choose(row.index, event.shiftKey);
  }

  private activateHeading(position: number, { shiftKey }: MouseEvent | KeyboardEvent): void {
    const column = this.table.columnAt(position);
    if (!column) this.table.chooseAll();
    else if (column.sortable) this.table.sortBy(column, shiftKey);
  }

  private edit(row: TableRow, byPointer = false): boolean {
    const { table, position } = this;
    const column = table.columnAt(position);
    if (!column?.editable || !column.field) return false;
    table.digest.run(() =>
      table.editor.start(row.boxes[position], table.shown[row.index], column, byPointer),
    );
    return true;
  }

  private onKey(event: KeyboardEvent): void {
    const row = this.rowOf(event);
    const box = row?.boxes[this.position];
    if (!row || !box || event.defaultPrevented) return;
    if (event.target !== box) {
      if (event.key !== 'Escape' || isCovered(this.table.element)) return;
      box.focus();
    } else if (!this.inHeader && this.typesInto(event, row)) {
      // The key goes on to the input, so that a minus or a dead key works as it does in any other.
      return;
    } else if (
      !this.moveSideways(event, row) &&
      !(this.inHeader ? this.onHeaderKey(event) : this.onBodyKey(event, row))
    ) {
      const control = event.key === 'Enter' || event.key === 'F2' ? tabStops(box).at(0) : undefined;
      if (!control) return;
      control.focus();
    }
    event.preventDefault();
  }

  private typesInto(event: KeyboardEvent, row: TableRow): boolean {
    const { table } = this;
    const isShortcut = hasModifier(event) && !event.getModifierState('AltGraph');
    if (isShortcut || !/^(\S|Dead|Process)$/u.test(event.key)) return false;
    const column = table.columnAt(this.position);
    return !!column?.editable && !table.editor.flips(table.shown[row.index], column) && this.edit(row);
  }

  private moveSideways(event: KeyboardEvent, row: TableRow): boolean {
    const { table, position } = this;
    const steps: Partial<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[logicalKey(event)];
    const column = table.columnAt(position);
    if (!step) return false;
    if (event.altKey) {
      if (!this.inHeader || !column?.resizable || !isFinite(step)) return false;
      table.header.widen(column, step * RESIZE_STEP_PX);
    } else if (hasModifier(event) && !isFinite(step)) {
      this.position = step < 0 ? 0 : row.boxes.length - 1;
      table.focusRow(step);
    } else this.focusCell(row, position + step);
    return true;
  }

  private onHeaderKey(event: KeyboardEvent): boolean {
    const { table, position } = this;
    const column = table.columnAt(position);
    if (event.key === 'ArrowDown' || event.key === 'PageDown') table.focusRow(table.window.geometry.first);
    else if ((event.key === 'Enter' || event.key === ' ') && (!column || column.sortable)) {
      table.digest.run(() => this.activateHeading(position, event));
    } else return event.key === 'ArrowUp';
    return true;
  }

  private onBodyKey(event: KeyboardEvent, row: TableRow): boolean {
    const { table } = this;
    if (event.key === 'ArrowUp' && row.index === 0) {
      this.focusCell(table.header.row);
      return true;
    }
    if ((event.key === 'Enter' || event.key === 'F2') && this.edit(row)) return true;
    return table.navigate(event, tabStops(row.boxes[this.position]).length ? [' '] : [' ', 'Enter']);
  }
}
