import type { Directive } from '../../core';
import { handleKey, type KeyTable } from '../../interaction/keys';
import { TypeAhead } from '../../interaction/type-ahead';
import { closedListKeys, type ComboboxActions, openListKeys } from '../listbox/combobox-keys';
import type { SelectActions } from './actions';
import type { Choice } from './choices';
import type { ItemReader } from './item-reader';
import type { OptionList } from './option-list';
import type { Picker } from './picker';
import type { SelectBox } from './select-box';
import type { SelectModel } from './select-model';

/** What a `SelectInput` needs from its directive. */
export interface InputOwner extends Directive {
  readonly multiple?: boolean;
  readonly clearable?: boolean;
  readonly creatable?: boolean;
  readonly isLocked: boolean;
  readonly reader: ItemReader;
  readonly selection: SelectModel;
}

/** Turns keys, clicks and the focus into the actions of a select. */
export class SelectInput {
  private readonly typeAhead = new TypeAhead();
  /** Whether the person has typed a search, and not only deleted from the label of the choice. */
  private hasTypedSearch = false;

  constructor(
    private readonly owner: InputOwner,
    private readonly box: SelectBox,
    private readonly picker: Picker,
    private readonly actions: SelectActions,
  ) {
    const { element } = owner;
    owner.listen(box.input, 'input', (event) => this.onInput(event));
    owner.listen(box.input, 'compositionend', ({ data }) => this.addSeparatedTexts(data));
    owner.listen(box.input, 'paste', (event) => this.onPaste(event));
    owner.listen(element, 'click', (event) => this.onClick(event));
    owner.listen(element, 'mousedown', (event) => this.onMouseDown(event), { digest: 'never' });
    owner.listen(element, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    owner.listen(element, 'focusin', (event) => this.onFocusIn(event), { digest: 'never' });
    owner.listen(element, 'focusout', (event) => this.onFocusOut(event));
  }

  private onInput({ inputType = '', data, isComposing }: Partial<InputEvent>): void {
    const { owner, box } = this;
    const text = box.input.value;
    // Autofill writes to an input that does not have the focus.
    if (document.activeElement !== box.input) return;
    if (!box.isTyping) this.hasTypedSearch = false;
    if (text && !inputType.startsWith('delete')) this.hasTypedSearch = true;
    if (!text && !this.hasTypedSearch && owner.clearable && !owner.multiple)
      this.actions.remove(owner.selection.shown);
    this.actions.searchFor(text);
    if (!isComposing) this.addSeparatedTexts(data ?? '');
  }

  /** When a separator has been typed, adds what stands before it. */
  private addSeparatedTexts(typed: string): void {
    if (this.actions.split(typed).length < 2) return;
    const texts = this.actions.split(this.box.input.value);
    this.actions.addTexts(texts.slice(0, -1), texts.at(-1));
  }

  /** An input would join pasted lines into one text, so a pasted list is split before it gets there. */
  private onPaste(event: ClipboardEvent): void {
    const { value, selectionStart, selectionEnd, readOnly } = this.box.input;
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (readOnly || this.actions.split(pasted).length < 2) return;
    event.preventDefault();
    const text = value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0);
    this.actions.addTexts(this.actions.split(text));
  }

  /** Keeps the focus in the input. */
  private onMouseDown(event: MouseEvent): void {
    if (event.target !== this.box.input) event.preventDefault();
  }

  private onClick(event: MouseEvent): void {
    const { owner, box, picker } = this;
    const { target } = event;
    if (owner.isLocked || (target as Element).closest('.jn-select-chip a[href]')) return;
    // A label around the select would click the input a second time.
    if (target !== box.input) event.preventDefault();
    const chip = box.chipAt(target);
    box.input.focus();
    box.selectLabel();
    if (chip >= 0) this.actions.remove([box.chips[chip].choice]);
    else if (target === box.clearButton) {
      this.actions.cancel();
      this.actions.remove(owner.selection.shown);
    } else if (!picker.isOpen) picker.search(picker.query, -1);
    else if (target === box.arrow || box.input.readOnly) picker.close();
  }

  /** `focus` and `blur` do not bubble, and `ng-focus`, `ng-blur` and `ng-model` listen for them on the select. */
  private onFocusIn({ relatedTarget }: FocusEvent): void {
    const { element } = this.owner;
    this.box.selectLabel();
    if (!element.contains(relatedTarget as Node | null)) element.dispatchEvent(new FocusEvent('focus'));
  }

  private onFocusOut({ relatedTarget }: FocusEvent): void {
    const { owner, picker } = this;
    // When the window loses the focus, the input stays the active element and keeps its text.
    if (owner.element.contains((relatedTarget as Node | null) ?? document.activeElement))
      return picker.close();
    this.actions.commitText();
    picker.close();
    owner.element.dispatchEvent(new FocusEvent('blur'));
  }

  private onKey(event: KeyboardEvent): void {
    const { owner, box, picker } = this;
    const chip = box.chipAt(event.target);
    if (owner.isLocked || !event.key) return;
    if (chip >= 0) handleKey(event, this.chipKeys(chip));
    else if (event.target !== box.input) return;
    else if (box.input.readOnly && this.typeAhead.accepts(event)) this.jumpToLabel(event);
    else if (!handleKey(event, this.choiceKeys())) {
      const combobox: ComboboxActions = {
        open: (index) => owner.digest.run(() => picker.search(picker.query, index)),
        close: () => owner.digest.run(() => picker.close()),
        confirm: () => {
          owner.digest.run(() => this.confirm());
          return true;
        },
      };
      const { list } = picker;
      const keys = list?.isOpen ? openListKeys(list, combobox) : closedListKeys(combobox);
      handleKey(event, { ...keys, ...this.extraKeys(combobox, list?.isOpen ? list : undefined) });
    }
  }

  /** The keys in which a select differs from any other combobox. */
  private extraKeys(combobox: ComboboxActions, list?: OptionList): KeyTable {
    const { owner, box } = this;
    if (!list && box.isTyping)
      return { Enter: () => combobox.confirm(), Escape: () => owner.digest.run(() => this.actions.cancel()) };
    if (!box.input.readOnly) return {};
    if (!list) return { Space: () => combobox.open(0), Enter: () => combobox.open(0) };
    return {
      Space: () => combobox.confirm(),
      Home: () => list.activate(list.nextEnabled(0, 1)),
      End: () => list.activate(list.nextEnabled(list.items.length - 1, -1)),
    };
  }

  /** The keys that reach the choices from an input with no text to edit. */
  private choiceKeys(): KeyTable {
    const { owner, box } = this;
    const last = box.chips.at(-1);
    const remove = (choices: readonly Choice[], { repeat }: KeyboardEvent): void => {
      // A key that is held down to delete text must not go on to delete the choices.
      if (!repeat) owner.digest.run(() => this.actions.remove(choices));
    };
    if (last && !box.input.value)
      return { Backspace: (event) => remove([last.choice], event), ArrowLeft: () => last.button.focus() };
    if (!box.input.readOnly || !owner.clearable) return {};
    const clear = (event: KeyboardEvent): void => remove(owner.selection.shown, event);
    return { Backspace: clear, Delete: clear };
  }

  private chipKeys(index: number): KeyTable {
    const { owner, box } = this;
    const focus = (at: number): void => (box.chips.at(Math.max(at, 0))?.button ?? box.input).focus();
    const remove = ({ repeat }: KeyboardEvent): void => {
      if (repeat) return;
      const { choice } = box.chips[index];
      focus(index + 1);
      owner.digest.run(() => this.actions.remove([choice]));
    };
    return {
      ArrowLeft: () => focus(index - 1),
      ArrowRight: () => focus(index + 1),
      Home: () => focus(0),
      End: () => box.input.focus(),
      Backspace: remove,
      Delete: remove,
    };
  }

  private jumpToLabel(event: KeyboardEvent): void {
    const { owner, picker } = this;
    event.preventDefault();
    if (!picker.isOpen) owner.digest.run(() => picker.search('', -1));
    const { list } = picker;
    if (!list) return;
    const found = this.typeAhead.find(event, list.items.length, list.active, (index) =>
      list.isEnabled(index) ? owner.reader.label(list.items[index]) : '',
    );
    if (found >= 0) list.activate(found);
  }

  /** Handles Enter. It never submits the form while the list is open or text is typed. */
  private confirm(): void {
    const { owner, picker } = this;
    const { list, query } = picker;
    if (list?.isOpen && list.active >= 0) {
      if (!list.isEnabled(list.active)) return;
      // Typing the name of a choice again must not remove it.
      if (query) this.actions.choose(list.items[list.active]);
      else this.actions.toggle(list.items[list.active]);
    } else if (query && owner.creatable) this.actions.commitText();
    else if (picker.hasFailed) picker.search(query, 0);
    else if (query) picker.chooseOnArrival();
    else this.actions.cancel();
  }
}
