import { edit, select, selectionIn, selectWholeTokens } from './editing';
import { deleteUnlocked, placeCaretBeside, removeBreakBefore, tokenBeside } from './token-edges';
import { findTokens, lockTokens, showTokenValues, type TokenValues } from './tokens';

/** Keeps the tokens of an editable element whole while a person types around them. */
export class TokenInput {
  /** The token right behind what is being edited. */
  private next?: Element;

  constructor(
    private readonly root: Element,
    private readonly values: () => TokenValues,
    private readonly insertText: (text: string) => void,
  ) {}

  /** Browsers put the caret inside a token at times, and do not all step over one. */
  onKey(event: KeyboardEvent): void {
    const { root } = this;
    selectWholeTokens(root);
    const caret = selectionIn(root);
    const hasModifier = event.shiftKey || event.ctrlKey || event.altKey || event.metaKey;
    if (!caret?.collapsed || hasModifier || !/^Arrow(Left|Right)$/.test(event.key)) return;
    const isForward = (event.key === 'ArrowRight') !== root.matches(':dir(rtl)');
    const token = tokenBeside(root, caret, isForward);
    if (!token) return;
    event.preventDefault();
    placeCaretBeside(token, isForward);
  }

  before(event: InputEvent, isHtml: boolean): void {
    const { root } = this;
    const { inputType } = event;
    selectWholeTokens(root);
    const range = selectionIn(root);
    if (!range) return;
    const isBreak = /^insert(Paragraph|LineBreak)$/.test(inputType);
    const clears = inputType.startsWith('delete') && !range.collapsed;
    this.next = isBreak || clears ? tokenBeside(root, range, true) : undefined;
    if (inputType === 'insertText' && event.data?.endsWith('}')) this.complete(event, event.data);
    else if (inputType === 'insertParagraph' && !isHtml) {
      event.preventDefault();
      edit('insertLineBreak');
    } else if (/^deleteContent(Back|For)ward$/.test(inputType) && range.collapsed) {
      const isForward = inputType.endsWith('Forward');
      if (tokenBeside(root, range, isForward)) return;
      event.preventDefault();
      deleteUnlocked(root, isForward);
    }
  }

  after(): void {
    const { root, next } = this;
    this.next = undefined;
    lockTokens(root);
    if (next?.isConnected) removeBreakBefore(root, next);
    // Undo may bring back a token with the value that it showed then.
    showTokenValues(root, this.values());
    selectWholeTokens(root);
  }

  /** A token that is typed out would be stored as that token, so it shows as one at once. */
  private complete(event: Event, typed: string): void {
    const range = selectionIn(this.root)?.cloneRange();
    if (!(range?.startContainer instanceof Text)) return;
    const text = range.startContainer.data.slice(0, range.startOffset) + typed;
    const token = findTokens(text, this.values()).at(-1);
    if (!token || token.index + token[0].length < text.length || token.index > range.startOffset) return;
    event.preventDefault();
    range.setStart(range.startContainer, token.index);
    select(range);
    this.insertText(token[0]);
  }
}
