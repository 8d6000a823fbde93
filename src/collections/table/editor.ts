import { fill, Latest, uniqueId } from '../../core';
import { create, setAttributes } from '../../core/dom';
import { toText } from '../../core/text';
import { isComposing } from '../../interaction/keys';
import { readKey, writeKey, writePath } from '../../interaction/paths';
import type { Column } from './column';
import { tableOptions } from './options';
import type { Table } from './table';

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

  start(box: HTMLElement, row: unknown, column: Column, typed?: string): void {
    // An edit that was refused waits to be corrected or cancelled.
    if (this.edit) return this.input.focus();
    const before = column.read(row);
    if (typeof before === 'boolean')
      return this.save({ row, key: this.table.keyOf(row), column, before }, !before);
    this.edit = { row, key: this.table.keyOf(row), column, before };
    const isNumber =
      typeof (before ?? this.table.shown.map(column.read).find((value) => value != null)) === 'number';
    setAttributes(this.input, {
      type: isNumber ? 'number' : before instanceof Date ? 'date' : 'text',
      step: isNumber ? 'any' : null,
      'aria-label': column.heading,
      'aria-describedby': this.message.id,
    });
    this.input.value = typed ?? (before instanceof Date ? localDate(before) : toText(before));
    this.refuse('');
    box.append(this.element);
    this.input.focus();
    if (typed === undefined) this.input.select();
  }

  /** Puts the editor back after its row's elements were rebuilt. */
  attach(box: HTMLElement): void {
    if (this.element.parentNode !== box) box.append(this.element);
  }

  close(): void {
    const box = this.element.parentElement;
    this.edit = undefined;
    this.validation.cancel();
    if (document.activeElement === this.input) box?.focus({ preventScroll: true });
    this.element.remove();
  }

  private onKey(event: KeyboardEvent): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') this.close();
    else this.table.digest.run(() => this.commit());
  }

  private onBlur(): void {
    // Also fired when the window loses the focus, and while the input is being moved or removed.
    queueMicrotask(() => {
      const hasLeft = this.edit && document.activeElement !== this.input && this.input.isConnected;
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
    if (!(before instanceof Date)) return valueAsNumber;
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
    this.message.textContent = message;
    setAttributes(this.input, { 'aria-invalid': !!message });
  }
}

function localDate(date: Date): string {
  return isNaN(+date) ? '' : new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
