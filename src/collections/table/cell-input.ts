import { type Lifetime, uniqueId } from '../../core';
import { create, setAttributes } from '../../core/helpers/dom';
import { handleKey } from '../../interaction/keys';
import { withAnyModifier } from '../modifiers';
import type { CellValue } from './cell-value';
import type { Column } from './column';

const INPUT_TYPES: Partial<Record<string, string>> = {
  date: 'date',
  time: 'time',
  datetime: 'datetime-local',
};
const MAX_TEXTAREA_ROWS = 6;

export interface CellInputHandlers {
  onEnter(): void;
  onEscape(): void;
  onType(): void;
  /** The focus has left the input for `next`. */
  onLeave(next: Node | null): void;
}

/** The text box that covers a cell during an edit, and the error below it. It knows nothing about rows. */
export class CellInput {
  private readonly singleLine = create('input', { class: 'jn-cell-input', autocomplete: 'off' });
  private readonly multiline = create('textarea', { class: 'jn-cell-input' });
  private readonly error = create('div', { class: 'jn-cell-error', role: 'alert', id: uniqueId('error') });
  private readonly element = create('div', { class: 'jn-cell-editor' });
  /** Whichever of `singleLine` and `multiline` is in use. */
  private input: HTMLInputElement | HTMLTextAreaElement = this.singleLine;
  private initialText = '';

  constructor(
    owner: Lifetime,
    private readonly handlers: CellInputHandlers,
  ) {
    for (const input of [this.singleLine, this.multiline]) {
      owner.listen(input, 'keydown', (event) => this.onKey(event), { digest: 'never' });
      owner.listen(input, 'blur', (event) => this.onBlur(event), { digest: 'never' });
      owner.listen(input, 'input', () => handlers.onType(), { digest: 'never' });
    }
  }

  get text(): string {
    return this.input.value;
  }

  get isUnchanged(): boolean {
    return this.text === this.initialText;
  }

  /** A half-typed date or time. The browser reports its text as empty, which must not be saved. */
  get isIncomplete(): boolean {
    return this.input.validity.badInput;
  }

  get hasFocus(): boolean {
    return document.activeElement === this.input;
  }

  focus(): void {
    this.input.focus();
  }

  /** Shows the value's text in a cell, focused and selected, so that typing replaces it. */
  open(cell: HTMLElement, column: Column, { type, text }: CellValue): void {
    const { singleLine, multiline } = this;
    this.input = type === 'textarea' || text.includes('\n') ? multiline : singleLine;
    multiline.rows = Math.min(MAX_TEXTAREA_ROWS, Math.max(2, text.split('\n').length));
    setAttributes(singleLine, {
      type: INPUT_TYPES[type] ?? 'text',
      step: type === 'time' || type === 'datetime' ? 'any' : null,
      inputmode: type === 'number' ? 'decimal' : null,
    });
    setAttributes(this.input, {
      'aria-label': column.heading,
      'aria-describedby': this.error.id,
      'aria-required': !!column.required,
    });
    this.input.value = text;
    if (text && !this.input.value) {
      // A date input drops a text that is not a date, so show that text in a plain input.
      singleLine.type = 'text';
      singleLine.value = text;
    }
    this.initialText = this.text;
    this.element.replaceChildren(this.input, this.error);
    this.showError('');
    cell.append(this.element);
    this.focus();
    this.input.select();
  }

  moveTo(cell: HTMLElement): void {
    if (this.element.parentNode !== cell) cell.append(this.element);
  }

  /** Removes the input. If it had the focus, its cell takes that. */
  close(): void {
    if (this.hasFocus) this.element.parentElement?.focus({ preventScroll: true });
    this.element.remove();
  }

  /** An empty message clears the error. */
  showError(message: string): void {
    this.error.textContent = message;
    setAttributes(this.input, { 'aria-invalid': !!message });
  }

  private onKey(event: KeyboardEvent): void {
    const keys = withAnyModifier({
      Enter: () => {
        const addsLine = event.shiftKey && this.input === this.multiline;
        if (!addsLine) this.handlers.onEnter();
        return !addsLine;
      },
      Escape: () => this.handlers.onEscape(),
    });
    // Otherwise Enter would reach the grid and start another edit, and Escape would close a dialog around it.
    if (handleKey(event, keys)) event.stopPropagation();
  }

  private onBlur({ relatedTarget }: FocusEvent): void {
    // `blur` also fires when the window loses the focus, and while the input is being moved or removed.
    // A microtask later, those cases can be told from a person leaving the input.
    queueMicrotask(() => {
      if (!this.hasFocus && this.input.isConnected) this.handlers.onLeave(relatedTarget as Node | null);
    });
  }
}
