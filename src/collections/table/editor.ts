import { fill, Latest, uniqueId } from '../../core';
import { create, setAttributes } from '../../core/helpers/dom';
import { isComposing } from '../../interaction/keys';
import { readKey, writeKey, writePath } from '../../interaction/paths';
import type { NumberProblem } from '../../values/numbers';
import { sameValue } from '../snapshot';
import { canEdit, type CellValue, cellValue, isBlank, typeOf } from './cell-value';
import type { Column } from './column';
import { tableOptions } from './options';
import type { Table } from './table';
import type { TableRow } from './table-row';

const INPUT_TYPES: Partial<Record<string, string>> = {
  date: 'date',
  time: 'time',
  datetime: 'datetime-local',
};
const MAX_TEXTAREA_ROWS = 6;

/** How an edit was ended: by a key, by a move to another cell, or by leaving the table. */
export type Ending = 'key' | 'cell' | 'outside';

interface Edit {
  readonly row: unknown;
  readonly key: unknown;
  readonly column: Column;
  readonly field: string;
  readonly before: unknown;
  readonly value: CellValue;
}

/** The one cell of a table that is being edited. Nothing reaches the row until the value is valid. */
export class Editor {
  edit?: Edit;

  private readonly line = create('input', { class: 'jn-cell-input', autocomplete: 'off' });
  private readonly lines = create('textarea', { class: 'jn-cell-input' });
  private readonly message = create('div', { class: 'jn-cell-error', role: 'alert', id: uniqueId('error') });
  private readonly element = create('div', { class: 'jn-cell-editor' });
  private readonly validation: Latest;
  /** For each field, a value that it has had. A page or a filter may leave only blank ones. */
  private readonly samples = new Map<string, unknown>();
  private input: HTMLInputElement | HTMLTextAreaElement = this.line;
  private openedText = '';

  constructor(private readonly table: Table) {
    this.validation = new Latest(table);
    for (const input of [this.line, this.lines]) {
      table.listen(input, 'keydown', (event) => this.onKey(event), { digest: 'never' });
      table.listen(input, 'blur', (event) => this.onBlur(event), { digest: 'never' });
      table.listen(input, 'input', () => this.refuse(''), { digest: 'never' });
    }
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

  /** Whether an edit of this cell flips it, with nothing to type. */
  flips(row: unknown, column: Column): boolean {
    return typeOf(this.sampleFor(row, column), column.valueType) === 'boolean';
  }

  start(box: HTMLElement, row: unknown, column: Column, byPointer: boolean): void {
    // An edit that was refused, or is still being checked, comes first.
    if (this.edit || this.validation.pending) return this.focus();
    const { table } = this;
    const { field = '' } = column;
    const before = column.read(row);
    if (!canEdit(row, field, before)) return this.refuse(fill(table.options(tableOptions).readOnly, {}));
    const sample = this.sampleFor(row, column);
    const value = cellValue(before, sample, typeOf(sample, column.valueType), table.locale);
    const edit = { row, key: table.keyOf(row), column, field, before, value };
    if (value.type === 'boolean') return this.save(edit, !before, byPointer ? 'cell' : 'key');
    this.edit = edit;
    this.prepareInput(edit);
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
    const { edit, table } = this;
    for (const column of table.columns) if (column.editable) this.noteSample(column);
    if (edit && !shown.some((row) => table.keyOf(row) === edit.key)) this.close();
  }

  /** Leaves a column that has gone, or that now shows another field. */
  followColumns(columns: readonly Column[]): void {
    const { edit } = this;
    if (edit && (!columns.includes(edit.column) || edit.column.field !== edit.field)) this.close();
  }

  private close(): void {
    const box = this.element.parentElement;
    this.edit = undefined;
    if (this.hasFocus) box?.focus({ preventScroll: true });
    this.element.remove();
  }

  private sampleFor(row: unknown, column: Column): unknown {
    const own = column.read(row);
    this.noteSample(column);
    return isBlank(own) ? this.samples.get(column.field ?? '') : own;
  }

  private noteSample({ read, field = '' }: Column): void {
    const sample = read(this.table.feed.source.find((row) => !isBlank(read(row))));
    if (!isBlank(sample)) this.samples.set(field, sample);
  }

  private prepareInput({ column, value: { type, text } }: Edit): void {
    const { line, lines } = this;
    const isMultiline = type === 'textarea' || text.includes('\n');
    const input = (this.input = isMultiline ? lines : line);
    lines.rows = Math.min(MAX_TEXTAREA_ROWS, Math.max(2, text.split('\n').length));
    setAttributes(line, {
      type: INPUT_TYPES[type] ?? 'text',
      step: type === 'time' || type === 'datetime' ? 'any' : null,
      inputmode: type === 'number' ? 'decimal' : null,
    });
    setAttributes(input, {
      'aria-label': column.heading,
      'aria-describedby': this.message.id,
      'aria-required': !!column.required,
    });
    input.value = text;
    // A date input drops a text that is no date.
    if (text && !input.value) Object.assign(line, { type: 'text', value: text });
    this.openedText = input.value;
    this.element.replaceChildren(input, this.message);
  }

  private onKey(event: KeyboardEvent): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    if (event.key === 'Enter' && event.shiftKey && this.input === this.lines) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Enter') return this.table.digest.run(() => this.commit('key'));
    this.validation.cancel();
    this.close();
  }

  private onBlur({ relatedTarget }: FocusEvent): void {
    const { table } = this;
    const ending = table.grid.contains(relatedTarget as Node | null) ? 'cell' : 'outside';
    // Also fired when the window loses the focus, and while the input is being moved or removed.
    queueMicrotask(() => {
      const hasLeft = this.edit && !this.hasFocus && this.input.isConnected;
      if (hasLeft && !table.destroyed) table.digest.run(() => this.commit(ending));
    });
  }

  private commit(ending: Ending): void {
    const { edit, input } = this;
    if (!edit || this.validation.pending) return;
    if (input.validity.badInput) return this.refuse(this.problemText(edit, 'unreadable'));
    const isUntouched = input.value === this.openedText;
    if (edit.column.required && !input.value.trim() && (!isUntouched || ending === 'key'))
      return this.refuse(fill(this.table.options(tableOptions).required, {}));
    if (isUntouched) return this.close();
    const reading = edit.value.read(input.value);
    if ('problem' in reading) this.refuse(this.problemText(edit, reading.problem));
    else this.save(edit, reading.value, ending);
  }

  private problemText({ value: { type } }: Edit, problem: NumberProblem): string {
    const texts = this.table.options(tableOptions);
    if (problem !== 'unreadable') return fill(texts[problem], {});
    return fill(type === 'number' || type === 'json' ? texts[type] : texts.invalid, {});
  }

  private save({ key, row, column, field, before }: Edit, $value: unknown, ending: Ending): void {
    const { table } = this;
    if (sameValue($value, before)) return this.close();
    const refuse = (answer: unknown): void =>
      this.refuse(isMessage(answer) ? answer : fill(table.options(tableOptions).invalid, {}));
    // The data may have been refreshed since the edit began.
    const current = (): unknown => {
      const { source } = table.feed;
      return source.includes(row) ? row : (source.find((other) => table.keyOf(other) === key) ?? row);
    };
    this.validation.run(
      ($signal) => column.validate?.({ $value, $row: current(), $signal }),
      (reply, answer) => {
        // Some servers send the words of the status as the body of an empty success.
        const isStatus = reply !== answer && answer === 'OK';
        if (answer === false || (typeof answer === 'string' && answer && !isStatus)) return refuse(answer);
        const $row = current() as object;
        if (readKey($row, field) === undefined) writePath($row, field.split('.'), $value);
        else writeKey($row, field, $value);
        this.close();
        table.keepPlace(key, ending);
        table.onEdit?.({ $row, $field: field, $value, $before: before });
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

/** A whole page, such as a login page, refuses the value but is nothing to show. */
function isMessage(answer: unknown): answer is string {
  return typeof answer === 'string' && !!answer && !/^\s*<(!doctype|html)/i.test(answer);
}
