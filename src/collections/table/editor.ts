import { fill, Latest, uniqueId } from '../../core';
import { create, setAttributes } from '../../core/dom';
import { toText } from '../../core/text';
import { isComposing } from '../../interaction/keys';
import { readKey, writeKey, writePath } from '../../interaction/paths';
import type { Column } from './column';
import { tableOptions } from './options';
import type { Table } from './table';
import type { TableRow } from './table-row';

interface Edit {
  readonly row: unknown;
  readonly key: unknown;
  readonly column: Column;
  readonly before: unknown;
}

/** The one cell of a table that is being edited. Nothing reaches the row until the value is valid. */
export class Editor {
  edit?: Edit;

  private readonly input = create('input', { class: 'jn-cell-input' });
  private readonly message = create('div', { class: 'jn-cell-error', role: 'alert', id: uniqueId('error') });
  private readonly element = create('div', { class: 'jn-cell-editor' }, this.input, this.message);
  private readonly validation: Latest;

  constructor(private readonly table: Table) {
    this.validation = new Latest(table);
    table.listen(this.input, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    table.listen(this.input, 'blur', () => this.onBlur(), { digest: 'never' });
    table.listen(this.input, 'input', () => this.refuse(''), { digest: 'never' });
  }

  get hasFocus(): boolean {
    return document.activeElement === this.input;
  }

  /** Where the edited row is among those shown; -1 without one. */
  get rowIndex(): number {
    return this.edit ? this.table.indexOfKey(this.edit.key, this.table.active) : -1;
  }

  focus(): void {
    this.input.focus();
  }

  start(box: HTMLElement, row: unknown, column: Column): void {
    // An edit that was refused, or is still being checked, comes first.
    if (this.edit || this.validation.pending) return this.focus();
    const before = column.read(row);
    const edit = { row, key: this.table.keyOf(row), column, before };
    // A blank cell takes its type from the rest of the column.
    const sample = before ?? column.read(this.table.shown.find((other) => column.read(other) != null));
    if (typeof sample === 'boolean') return this.save(edit, !before);
    this.edit = edit;
    const type = typeof sample === 'number' ? 'number' : sample instanceof Date ? 'date' : 'text';
    setAttributes(this.input, {
      type,
      step: type === 'number' ? 'any' : null,
      'aria-label': column.heading,
      'aria-describedby': this.message.id,
      'aria-required': !!column.required,
    });
    this.input.value = before instanceof Date ? localDate(before) : toText(before);
    this.refuse('');
    box.append(this.element);
    this.focus();
    this.input.select();
  }

  /** Puts the editor back, if this is its row and the row's elements were rebuilt. */
  attach(row: TableRow): void {
    const { edit, table } = this;
    if (!edit || edit.key !== table.keyOf(table.shown[row.index])) return;
    const box = row.boxAt(table.columns.indexOf(edit.column));
    if (this.element.parentNode !== box) box.append(this.element);
  }

  /** Leaves a row that no longer shows. A value that is being checked is still saved if it passes. */
  follow(shown: readonly unknown[]): void {
    const { edit } = this;
    if (edit && !shown.some((row) => this.table.keyOf(row) === edit.key)) this.close();
  }

  close(): void {
    const box = this.element.parentElement;
    this.edit = undefined;
    if (this.hasFocus) box?.focus({ preventScroll: true });
    this.element.remove();
  }

  private onKey(event: KeyboardEvent): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Enter') return this.table.digest.run(() => this.commit());
    this.validation.cancel();
    this.close();
  }

  private onBlur(): void {
    // Also fired when the window loses the focus, and while the input is being moved or removed.
    queueMicrotask(() => {
      const hasLeft = this.edit && !this.hasFocus && this.input.isConnected;
      if (hasLeft && !this.table.destroyed) this.table.digest.run(() => this.commit());
    });
  }

  private commit(): void {
    const { edit, input } = this;
    if (!edit || this.validation.pending) return;
    const texts = this.table.options(tableOptions);
    if (input.validity.badInput)
      return this.refuse(fill(input.type === 'number' ? texts.number : texts.invalid, {}));
    if (edit.column.required && !input.value.trim()) return this.refuse(fill(texts.required, {}));
    this.save(edit, this.value(edit.before));
  }

  private value(before: unknown): unknown {
    const { type, value, valueAsNumber } = this.input;
    if (type === 'text') return value === toText(before) ? before : value;
    if (!value) return before == null ? before : null;
    if (type === 'number') return valueAsNumber;
    if (!(before instanceof Date) || isNaN(+before)) return new Date(`${value}T00:00`);
    return value === localDate(before) ? before : new Date(`${value}T${before.toTimeString().slice(0, 8)}`);
  }

  private save({ key, row, column, before }: Edit, $value: unknown): void {
    if (Object.is($value, before)) return this.close();
    const refuse = (answer: unknown): void =>
      this.refuse(typeof answer === 'string' ? answer : fill(this.table.options(tableOptions).invalid, {}));
    // The data may have been refreshed since the edit began.
    const current = (): unknown => this.table.shown[this.table.indexOfKey(key)] ?? row;
    this.validation.run(
      ($signal) => column.validate?.({ $value, $row: current(), $signal }),
      (answer) => {
        if (answer === false || (typeof answer === 'string' && answer)) return refuse(answer);
        const { field = '' } = column;
        const $row = current() as object;
        if (readKey($row, field) === undefined) writePath($row, field.split('.'), $value);
        else writeKey($row, field, $value);
        this.close();
        this.table.onEdit?.({ $row, $field: field, $value, $before: before });
      },
      refuse,
    );
  }

  private refuse(message: string): void {
    this.validation.cancel();
    if (!this.edit) return this.table.announce(message);
    this.message.textContent = message;
    setAttributes(this.input, { 'aria-invalid': !!message });
  }
}

function localDate(date: Date): string {
  return isNaN(+date) ? '' : new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
