import { type Bindings, Directive, type Requires } from '../../core';
import { isDisabled } from '../../core/disabled';
import { setAttributes } from '../../core/dom';
import { toText } from '../../core/text';
import type { Model } from '../controls';
import { cleanHtml } from './clean';
import { plainText } from './plain-text';

const FORMAT_KEYS: Partial<Record<string, string>> = { b: 'bold', i: 'italic', u: 'underline' };

/** Binds `ng-model` to editable content: plain text, or with `jn-editable="html"` cleaned formatting. */
export class Editable extends Directive {
  static readonly selector = '[jn-editable]';
  static readonly require = { model: 'ngModel' } satisfies Requires<Editable>;
  static readonly bindings = {
    mode: '@jnEditable',
    placeholder: '@?jnEditablePlaceholder',
    singleLine: 'flag jnEditableSingleLine',
  } satisfies Bindings<Editable>;

  static prepare(element: HTMLElement): void {
    element.replaceChildren();
  }

  /** `html` keeps formatting. */
  mode!: string;
  /** Shows while it is empty. A plain `placeholder` works too. */
  placeholder?: string;
  /** Keeps line breaks out. */
  singleLine?: boolean;

  readonly model!: Model;

  private composing = false;
  private draggingOwn = false;

  private get isHtml(): boolean {
    return this.mode === 'html';
  }

  /** A disabled `<fieldset>` reaches only native controls by itself. */
  private get isLocked(): boolean {
    return !this.element.isContentEditable || !!this.element.closest('fieldset:disabled');
  }

  $onInit(): void {
    const { element, model } = this;
    const quietly = { digest: 'never' } as const;
    model.$render = () => this.composing || this.render();
    this.listen(element, 'input', () => (this.composing ? this.markEmpty() : this.read('input')));
    this.listen(element, 'compositionstart', () => (this.composing = true), quietly);
    this.listen(element, 'compositionend', () => {
      this.composing = false;
      this.read('input');
    });
    this.listen(element, 'beforeinput', (event) => this.screen(event), quietly);
    this.listen(element, 'keydown', (event) => this.format(event), quietly);
    this.listen(element, 'paste', (event) => this.insert(event, event.clipboardData), quietly);
    this.listen(element, 'dragstart', () => (this.draggingOwn = true), quietly);
    this.listen(element, 'dragend', () => (this.draggingOwn = false), quietly);
    this.listen(element, 'drop', (event) => this.drop(event), quietly);
    for (const attribute of ['disabled', 'readonly', 'placeholder'])
      this.attrs.$observe(attribute, () => this.$onChanges());
    this.attrs.$observe('required', (required) => setAttributes(element, { 'aria-required': !!required }));
  }

  $onChanges(): void {
    const { element, attrs } = this;
    const disabled = isDisabled(attrs);
    const readonly = attrs.readonly != null && attrs.readonly !== false;
    setAttributes(element, {
      role: 'textbox',
      tabindex: disabled ? null : 0,
      contenteditable: disabled || readonly ? 'false' : this.isHtml ? 'true' : 'plaintext-only',
      'data-jn-editor': this.isHtml ? 'html' : 'text',
      'aria-multiline': !this.singleLine,
      'aria-disabled': disabled || null,
      'aria-readonly': readonly || null,
      'aria-placeholder': this.placeholder ?? (attrs.placeholder as string | undefined),
    });
  }

  private render(): void {
    const text = toText(this.model.$viewValue);
    if (this.isHtml) this.element.innerHTML = cleanHtml(text);
    // A line break at the very end shows only with another after it.
    else this.element.textContent = text.replace(/\n$/, '\n\n');
    this.markEmpty();
  }

  /** Browsers leave a `<br>` or an empty paragraph behind when everything has been deleted. */
  private markEmpty(): boolean {
    const { element } = this;
    const empty = !element.textContent.trim() && !element.querySelector('img, hr');
    element.toggleAttribute('data-empty', empty);
    return empty;
  }

  private read(trigger: string): void {
    const { element } = this;
    const text = (): string => this.oneLineIfAsked(plainText(element));
    this.model.$setViewValue(
      this.markEmpty() ? '' : this.isHtml ? cleanHtml(element.innerHTML) : text(),
      trigger,
    );
  }

  private screen(event: InputEvent): void {
    const isBreak = /^insert(Paragraph|LineBreak)$/.test(event.inputType);
    if (this.isLocked || (this.singleLine && isBreak)) event.preventDefault();
  }

  /** Firefox has no formatting keys of its own. */
  private format(event: KeyboardEvent): void {
    const command = FORMAT_KEYS[event.key.toLowerCase()];
    const isShortcut = navigator.userAgent.includes('Mac') ? event.metaKey : event.ctrlKey;
    if (!command || !isShortcut || event.altKey || event.shiftKey || event.defaultPrevented) return;
    if (!this.isHtml || this.isLocked) return;
    event.preventDefault();
    edit(command);
  }

  private oneLineIfAsked(text: string): string {
    return this.singleLine ? text.replace(/[\r\n]+/g, ' ') : text;
  }

  private drop(event: DragEvent): void {
    const { draggingOwn } = this;
    // A moved node is gone before its `dragend` could reach us.
    this.draggingOwn = false;
    if (draggingOwn) return;
    // Older browsers lack this, and insert at the caret.
    const caret = (document as Partial<Document>).caretPositionFromPoint?.(event.clientX, event.clientY);
    this.element.focus();
    if (caret && this.element.contains(caret.offsetNode))
      getSelection()?.collapse(caret.offsetNode, caret.offset);
    this.insert(event, event.dataTransfer);
  }

  private insert(event: Event, data: DataTransfer | null): void {
    event.preventDefault();
    if (!data || this.isLocked) return;
    const html = this.isHtml && !this.singleLine && data.getData('text/html');
    const text = this.oneLineIfAsked(data.getData('text/plain'));
    if (html) edit('insertHTML', cleanHtml(html));
    else if (text) edit('insertText', text);
  }
}

/** Deprecated, but nothing else keeps the browser's undo history. */
function edit(command: string, value?: string): void {
  const editor = document as { execCommand(command: string, ui: boolean, value?: string): boolean };
  editor.execCommand(command, false, value);
}
