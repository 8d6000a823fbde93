import { type Bindings, Directive, type Requires } from '../../core';
import { isDisabled } from '../../core/helpers/disabled';
import { setAttributes } from '../../core/helpers/dom';
import { isObject, show } from '../../core/errors';
import { toText } from '../../core/text';
import { hasLineBreaks, showLines } from '../../values/lines';
import type { Model } from '../models';
import { type Content, HtmlContent, pastedMarkup, TextContent, textMarkup, toOneLine } from './content';
import {
  copyTokens,
  edit,
  insertMarkup,
  needsSecondBreak,
  placeCaretAtEnd,
  select,
  selectionIn,
  selectWholeTokens,
  stepBeforeLastBreak,
} from './editing';
import { TokenInput } from './token-input';
import { findTokens, lockTokens, showTokenValues, tokensIn, type TokenValues } from './tokens';
import { acceptModelValue } from '../../internals/ng-model';

const FORMAT_KEYS: Partial<Record<string, string>> = { b: 'bold', i: 'italic', u: 'underline' };

/**
 * Binds `ng-model` to editable content: plain text, or with `jn-editable="html"` cleaned formatting.
 * @attribute {expression} [jn-editable-tokens] Values by name. `{{name}}` in the model shows as its value, in one piece.
 */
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

  private readonly tokenInput =
    'jnEditableTokens' in this.attrs
      ? new TokenInput(
          this.element,
          () => this.tokens,
          (text) => this.insertText(text),
        )
      : undefined;
  private shown?: Content;
  private lastRead?: string;
  private lastSelection?: Range;
  private tokenNames = '';
  private composing = false;
  private draggingOwn = false;

  private get isHtml(): boolean {
    return this.mode === 'html';
  }

  private get tokens(): TokenValues {
    const values: unknown = this.parse('jnEditableTokens')(this.callerScope);
    return isObject(values) ? values : {};
  }

  /** A disabled `<fieldset>` reaches only native controls by itself. */
  private get isLocked(): boolean {
    return !this.element.isContentEditable || !!this.element.closest('fieldset:disabled');
  }

  $onInit(): void {
    const { element, model } = this;
    const quietly = { digest: 'never' } as const;
    model.$render = () => this.composing || this.render();
    this.listen(element, 'input', () => (this.composing ? this.markEmpty() : this.read()));
    this.listen(element, 'compositionstart', () => this.startComposing(), quietly);
    this.listen(element, 'compositionend', () => {
      this.composing = false;
      this.read();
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
    if (!this.tokenInput) return;
    this.watchCollection(this.parse('jnEditableTokens'), () => this.followTokens());
    this.listen(element, 'blur', () => (this.lastSelection = selectionIn(element)?.cloneRange()), quietly);
    this.listen(element, 'keydown', (event) => this.composing || this.tokenInput?.onKey(event), quietly);
    // A click leaves the caret inside a token, where no key works.
    this.listen(element, 'click', () => this.isLocked || selectWholeTokens(element), quietly);
    for (const type of ['copy', 'cut'] as const)
      this.listen(element, type, (event) => copyTokens(event, element, this.isHtml, this.isLocked), quietly);
  }

  $onChanges(): void {
    const { element, attrs } = this;
    const disabled = isDisabled(attrs);
    const readonly = attrs.readonly != null && attrs.readonly !== false;
    // Browsers insert no token into a `plaintext-only` element.
    const editable = this.isHtml || this.tokenInput ? 'true' : 'plaintext-only';
    setAttributes(element, {
      role: 'textbox',
      tabindex: disabled ? null : 0,
      contenteditable: disabled || readonly ? 'false' : editable,
      'data-jn-editor': this.isHtml ? 'html' : 'text',
      'aria-multiline': !this.singleLine,
      'aria-disabled': disabled || null,
      'aria-readonly': readonly || null,
      'aria-placeholder': this.placeholder ?? (attrs.placeholder as string | undefined),
    });
    if (this.shown && this.isHtml !== this.shown instanceof HtmlContent) this.render();
  }

  /** @public Puts a token where the caret is or last was, else at the end. Undo takes it back. */
  insertToken(name: string): void {
    const { element } = this;
    this.digest.run(() => {
      this.catchUp();
      const text = `{{${name}}}`;
      if (!findTokens(text, this.tokens).length)
        throw this.error('unknown-token', `has no token ${show(name)}. Add it to jn-editable-tokens.`);
      if (this.isLocked) return;
      const range = selectionIn(element)?.cloneRange() ?? this.lastSelection;
      element.focus();
      if (range) select(range);
      else placeCaretAtEnd(element);
      // A hidden element takes no focus, and the command would edit whatever has it.
      if (element.matches(':focus')) this.insertText(text);
    });
  }

  /** Shows a model that was set since the last digest. */
  private catchUp(): void {
    const { model } = this;
    const value: unknown = this.parse('ngModel')(this.callerScope);
    if (typeof value === 'function' || Object.is(value, model.$modelValue)) return;
    acceptModelValue(model, value);
    model.$processModelValue();
  }

  private render(): void {
    const stored = toText(this.model.$viewValue);
    this.shown = this.isHtml ? new HtmlContent(stored) : new TextContent(stored, () => !!this.singleLine);
    this.shown.show(this.element, this.tokens);
    lockTokens(this.element);
    this.lastSelection = undefined;
    this.lastRead = this.currentValue();
  }

  /** Rendering loses the caret and the undo history, so a new value alone only changes its token's text. */
  private followTokens(): void {
    const { element, tokens } = this;
    const isOutdated = findTokens(this.lastRead ?? '', tokens).length > tokensIn(element).length;
    const names = Object.keys(tokens).join();
    if (isOutdated && names !== this.tokenNames && !this.composing) this.render();
    else showTokenValues(element, tokens);
    this.tokenNames = names;
  }

  /** Browsers leave a `<br>` or an empty paragraph behind when everything has been deleted. */
  private markEmpty(): boolean {
    const { element } = this;
    const empty = !element.textContent.trim() && !element.querySelector('img, hr');
    element.toggleAttribute('data-empty', empty);
    return empty;
  }

  private currentValue(): string {
    return this.markEmpty() ? '' : (this.shown?.read(this.element) ?? '');
  }

  private read(): void {
    this.tokenInput?.after();
    const value = this.currentValue();
    // A cancelled composition and a formatting key at the caret report input, but edit nothing.
    if (value === this.lastRead) return;
    this.lastRead = value;
    this.model.$setViewValue(value, 'input');
  }

  private startComposing(): void {
    this.composing = true;
    this.tokenInput?.pad();
  }

  private screen(event: InputEvent): void {
    const { inputType } = event;
    const isBreak = /^insert(Paragraph|LineBreak)$/.test(inputType);
    const isFormat = !this.isHtml && inputType.startsWith('format');
    if (this.isLocked || isFormat || (this.singleLine && isBreak)) return event.preventDefault();
    if (!this.composing) this.tokenInput?.before(event, this.isHtml);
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
    if (data && !this.isLocked && this.suitsBrowser(event, data)) return;
    event.preventDefault();
    if (!data || this.isLocked) return;
    const html = this.isHtml && !this.singleLine && data.getData('text/html');
    const text = data.getData('text/plain');
    if (html) insertMarkup(this.element, pastedMarkup(html, this.tokens));
    else if (text) this.insertText(this.singleLine ? toOneLine(text) : text);
  }

  /** The browser pastes plain lines best: it continues a list or a paragraph with them. */
  private suitsBrowser(event: Event, data: DataTransfer): boolean {
    if (event.type !== 'paste' || !event.isTrusted || this.singleLine) return false;
    const text = data.getData('text/plain');
    if (!text || text.includes('\r') || findTokens(text, this.tokens).length) return false;
    selectWholeTokens(this.element);
    return data.types.length === 1 || this.element.contentEditable === 'plaintext-only';
  }

  /** The `insertText` command lays the page out once for each line, so several lines go in as markup. */
  private insertText(text: string): void {
    const { element, tokens } = this;
    selectWholeTokens(element);
    this.tokenInput?.pad();
    if (!hasLineBreaks(text) && !findTokens(text, tokens).length) return edit('insertText', text);
    if (!this.isHtml) stepBeforeLastBreak(element);
    const lines = needsSecondBreak(element) ? showLines(text).replace(/\n$/, '\n\n') : text;
    insertMarkup(element, textMarkup(lines, tokens, !this.isHtml));
  }
}
