import { fill } from '../../core';
import { setAttributes } from '../../core/dom';
import { tableOptions } from './options';
import type { Table } from './table';
import type { TableRow } from './table-row';

const DATES_REMEMBERED = 10_000;

/** Shows a table's data in its reusable rows. */
export class Body {
  /** Every digest reads the cells on screen, and formatting a date is slow. */
  private readonly dates = new Map<number, string>();
  private dateFormat?: Intl.DateTimeFormat;

  constructor(private readonly table: Table) {
    table.onOptionsChange(() => {
      this.dates.clear();
      this.dateFormat = undefined;
    });
  }

  /** Brings a row's attributes and content up to date. */
  paint(row: TableRow, chosen: boolean): void {
    const { table } = this;
    setAttributes(row.element, {
      'aria-rowindex': table.feed.offset + row.index + 2,
      'aria-selected': table.selectable ? chosen : null,
    });
    row.setTabStop(table.cursor.tabStopIn(row));
    if (row.checkbox) {
      row.checkbox.checked = chosen;
      setAttributes(row.checkbox, { 'aria-label': fill(table.options(tableOptions).selectRow, {}) });
    }
    table.editor.attach(row);
    this.fill(row);
  }

  /** Brings only its content up to date, and says whether a local changed. */
  fill({ cells, index }: TableRow): boolean {
    const { shown, columns, feed } = this.table;
    const $row = shown[index];
    let changed = false;
    for (let position = 0; position < cells.length; position++) {
      const { read, written } = columns[position];
      const cell = cells[position];
      const $value = read($row);
      if (!written.rest) cell.showText($value instanceof Date ? this.dateText(+$value) : $value);
      else if (cell.showMarkup(written.rest, { $row, $value, $index: feed.offset + index })) changed = true;
    }
    return changed;
  }

  private dateText(time: number): string {
    const { dates } = this;
    let text = isNaN(time) ? '' : dates.get(time);
    if (text !== undefined) return text;
    if (dates.size > DATES_REMEMBERED) dates.clear();
    text = (this.dateFormat ??= new Intl.DateTimeFormat(this.table.locale)).format(time);
    dates.set(time, text);
    return text;
  }
}
