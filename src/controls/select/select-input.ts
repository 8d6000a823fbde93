import type { Directive } from '../../core';
import { handleKey, type KeyTable } from '../../interaction/keys';
import { TypeAhead } from '../../interaction/type-ahead';
import { closedListKeys, type ComboboxActions, openListKeys } from '../listbox/combobox-keys';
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
  choose(item: unknown): void;
  toggle(item: unknown): void;
  remove(choices: readonly Choice[]): void;
  /** Chooses the typed text if the select is creatable, and else drops it. */
  commitText(): void;
  /** Closes the list, and drops the typed text. */
  cancel(): void;
}

/** Turns keys, clicks and the focus into the actions of a select. */
export class SelectInput {
  private readonly typeAhead = new TypeAhead();

  constructor(
    private readonly owner: InputOwner,
    private readonly box: SelectBox,
    private readonly picker: Picker,
  ) {
    const { element } = owner;
    owner.listen(box.input, 'input', () => this.onInput());
    owner.listen(element, 'click', (event) => this.onClick(event));
    owner.listen(element, 'mousedown', (event) => this.onMouseDown(event), { digest: 'never' });
    owner.listen(element, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    owner.listen(element, 'focusin', (event) => this.onFocusIn(event), { digest: 'never' });
    owner.listen(element, 'focusout', (event) => this.onFocusOut(event));
  }

  private onInput(): void {
    const { owner, box } = this;
    const text = box.input.value;
    // Autofill writes to an input that does not have the focus.
    if (document.activeElement !== box.input) return;
    box.isTyping = true;
    if (!text && owner.clearable && !owner.multiple) owner.remove(owner.selection.shown);
    this.picker.search(text.trim(), text.trim() ? 0 : -1, true);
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
    if (chip >= 0) owner.remove([box.chips[chip].choice]);
    else if (target === box.clearButton) {
      owner.cancel();
      owner.remove(owner.selection.shown);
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
    owner.commitText();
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
      const actions: ComboboxActions = {
        open: (index) => owner.digest.run(() => picker.search(picker.query, index)),
        close: () => owner.digest.run(() => picker.close()),
        confirm: () => owner.digest.run(() => this.confirm()) !== false,
      };
      const { list } = picker;
      const keys = list?.isOpen ? openListKeys(list, actions) : closedListKeys(actions);
      handleKey(event, { ...keys, ...this.extraKeys(actions, list?.isOpen ? list : undefined) });
    }
  }

  /** The keys in which a select differs from any other combobox. */
  private extraKeys(actions: ComboboxActions, list?: OptionList): KeyTable {
    const { box } = this;
    if (!box.input.readOnly) return !list && this.picker.query ? { Enter: () => actions.confirm() } : {};
    if (!list) return { Space: () => actions.open(0), Enter: () => actions.open(0) };
    return {
      Space: () => actions.confirm(),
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
      if (!repeat) owner.digest.run(() => owner.remove(choices));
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
      owner.digest.run(() => owner.remove([choice]));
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
      if (query) owner.choose(list.items[list.active]);
      else owner.toggle(list.items[list.active]);
    } else if (query && owner.creatable) owner.commitText();
    else if (picker.hasFailed) picker.search(query, 0);
    else if (!query) owner.cancel();
  }
}
