import { type Directive, fill } from '../../core';
import { promiseOf } from '../../core/helpers/replies';
import { LiveRegion } from '../../interaction/live-region';
import { insertBeside } from '../models';
import type { Choice } from './choices';
import { NewOption } from './entries';
import type { ItemReader } from './item-reader';
import { selectOptions } from './options';
import type { Picker } from './picker';
import type { SelectBox } from './select-box';
import type { SelectModel } from './select-model';

/** Stands for a line break in the input, which cannot hold one. A space would make one tag of two lines. */
const LINE_MARK = '↵';

/** What `SelectActions` needs from its directive. */
export interface ActionsOwner extends Directive {
  readonly multiple?: boolean;
  readonly creatable?: boolean;
  readonly separators?: string;
  readonly createItem?: (locals: { $query: string }) => unknown;
  readonly isLocked: boolean;
  readonly reader: ItemReader;
  readonly selection: SelectModel;
}

/**
 * What a person can do with a select. Each action clears the typed text before it writes the model, because
 * `ng-change` may move the focus, which would add that text a second time.
 */
export class SelectActions {
  private liveRegion?: LiveRegion;

  constructor(
    private readonly owner: ActionsOwner,
    private readonly box: SelectBox,
    private readonly picker: Picker,
  ) {
    owner.listen(box.input, 'focus', () => this.addLiveRegion(), { digest: 'never', once: true });
  }

  /** Searches for the text that is in the input. With no text, no option is active, so that Enter changes nothing. */
  searchFor(text: string): void {
    const query = text.trim();
    this.box.isTyping = true;
    this.picker.search(query, query ? 0 : undefined, true);
  }

  choose(option: unknown): void {
    const { owner, box, picker } = this;
    if (option instanceof NewOption) return this.commitText();
    if (owner.isLocked) return;
    if (!owner.multiple) this.cancel();
    else if (box.isTyping) {
      box.isTyping = false;
      picker.search('');
    }
    this.add(option);
  }

  /** Removes an option that is chosen, unless the person has just typed its label again. */
  toggle(option: unknown): void {
    const { multiple, selection } = this.owner;
    const { query } = this.picker;
    const isRemovable = multiple && !(option instanceof NewOption);
    const isRetyped = isRemovable && !!query && this.picker.itemNamed(query, [option]) !== undefined;
    const choice = isRemovable && !isRetyped && selection.choices.of(option);
    if (choice) this.remove([choice]);
    else this.choose(option);
  }

  remove(removed: readonly Choice[]): void {
    const { selection, isLocked } = this.owner;
    if (isLocked || !removed.length) return;
    this.announce('removed', removed.map((choice) => selection.choices.label(choice)).join(', '));
    selection.remove(removed);
  }

  /** Chooses the typed text if the select is creatable, and else drops it. A text that is refused stays in the input. */
  commitText(): void {
    const { query } = this.picker;
    if (!this.owner.creatable || !query || this.picker.isTextChosen(query)) return this.cancel();
    const texts = this.split(query);
    if (texts.length > 1) return this.addTexts(texts);
    const item = this.itemFor(query);
    if (item === undefined) return;
    this.cancel();
    this.add(item);
  }

  /** In a multiple select, splits a text at its line breaks and separators. */
  split(text: string): string[] {
    const { multiple, separators = '' } = this.owner;
    if (!multiple) return [text];
    let lines = text;
    for (const separator of separators + LINE_MARK) lines = lines.replaceAll(separator, '\n');
    return lines.split(/[\r\n]+/);
  }

  /** Adds several texts. Those that are refused stay in the input, followed by `rest`. */
  addTexts(texts: readonly string[], rest = ''): void {
    const kept: string[] = [];
    this.cancel();
    for (const text of texts.map((untrimmed) => untrimmed.trim())) {
      if (!text || this.picker.isTextChosen(text)) continue;
      const item = this.itemFor(text);
      if (item === undefined) kept.push(text);
      else this.add(item);
    }
    if (rest) kept.push(rest);
    if (!kept.length) return;
    const { input } = this.box;
    input.value = kept.join(this.owner.separators?.at(0) ?? ` ${LINE_MARK} `);
    this.box.isTyping = true;
    this.picker.query = input.value.trim();
    if (document.activeElement === input) this.searchFor(input.value);
  }

  /** Closes the list, and drops the typed text. */
  cancel(): void {
    this.picker.close();
    this.picker.query = '';
    this.box.isTyping = false;
    this.box.selectLabel();
  }

  private add(item: unknown): void {
    const { selection, multiple, reader } = this.owner;
    if (selection.add(item) && multiple) this.announce('added', reader.label(item));
  }

  /** The option that has this label, or else a new item. It is undefined if the text is refused. */
  private itemFor($query: string): unknown {
    const { owner } = this;
    if (owner.isLocked) return undefined;
    const option = this.picker.itemNamed($query);
    if (option !== undefined) return owner.selection.canChoose(option) ? option : undefined;
    if (!owner.creatable || owner.selection.isFull) return undefined;
    const item = owner.createItem ? owner.createItem({ $query }) : $query;
    if (promiseOf(item))
      throw owner.error(
        'bad-option',
        'got a promise from create-item. Give the item at once, and save it in on-select.',
      );
    return item === null || item === false ? undefined : item;
  }

  private addLiveRegion(): void {
    this.liveRegion = new LiveRegion();
    const { element } = this.liveRegion;
    insertBeside(this.owner.element, element);
    this.owner.onDestroy(() => element.remove());
  }

  private announce(text: 'added' | 'removed', label: string): void {
    this.liveRegion?.announce(fill(this.owner.options(selectOptions)[text], { label }));
  }
}
