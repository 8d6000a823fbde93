import { Content, type SplitContent, splitContent } from '../../compose/slots';
import {
  type Attributes,
  type Bindings,
  Directive,
  fill,
  type Injector,
  type Requires,
  type Signal,
} from '../../core';
import { setAttributes } from '../../core/helpers/dom';
import { LiveRegion } from '../../interaction/live-region';
import { insertBeside, type Model } from '../models';
import type { Choice } from './choices';
import { NewOption } from './entries';
import { ItemReader } from './item-reader';
import { selectOptions } from './options';
import { Picker } from './picker';
import { SelectBox } from './select-box';
import { SelectInput } from './select-input';
import { type ChoiceLocals, SelectModel } from './select-model';

/**
 * A searchable choice of one value, several values or tags.
 * @attribute {text} [label-by] The field that holds an item's text, or an expression with `$item`.
 * @attribute {text} [value-by] The field that the model holds, or an expression with `$item`; by default the item.
 * @attribute {text} [group-by] The field that names an item's group, or an expression with `$item`.
 * @attribute {text} [disabled-by] The field that disables an option, or an expression with `$item`; by default `disabled`.
 * @attribute {text} [search-by] The field to search, or an expression with `$item`; by default the label.
 * @attribute {text} [track-by] The field that identifies an object in the model, or an expression with `$item`; by default `id`.
 * @markup option An option, with `$item`, `$index` and `$query`.
 * @markup content Another way to write the `option` template.
 * @markup choice A chosen item, with `$item` and `$value`.
 * @markup group A group's heading, with `$group`.
 * @markup empty Shows when nothing matches.
 * @markup loading Shows while it waits.
 * @markup error Shows after a failure, with `$error` and `$retry`.
 */
export class Select extends Directive<SplitContent> {
  static readonly selector = 'jn-select';
  static readonly require = { model: 'ngModel' } satisfies Requires<Select>;
  static readonly bindings = {
    label: '@?',
    placeholder: '@?',
    inputId: '@?',
    items: '<?',
    load: '&?',
    find: '&?',
    multiple: 'flag',
    creatable: 'flag',
    createItem: '&?',
    clearable: 'flag',
    searchable: 'flag',
    disabled: 'flag',
    readonly: 'flag',
    debounce: '<?',
    minLength: '<?',
    onSelect: '&?',
    onRemove: '&?',
  } satisfies Bindings<Select>;

  static prepare(element: HTMLElement, _: Attributes, injector: Injector): SplitContent {
    return splitContent(element, injector);
  }

  /** Its name for screen readers. In a `jn-field` it needs none. */
  label?: string;
  /** Shows while nothing is chosen. */
  placeholder?: string;
  /** The id of its input, for a `<label for>`. */
  inputId?: string;
  /** An array, a promise of one or a `$resource`. Beside `load`, an array that gives the model's values their labels. */
  items?: unknown;
  /** Gives the items for a `$query`, or a promise of them. `$signal` aborts when the reply is no longer wanted. */
  load?: (locals: { $query: string; $signal?: Signal }) => unknown;
  /** Gives the item for a `$value` of the model that the items lack, or a promise of it. */
  find?: (locals: { $value: unknown; $signal: Signal }) => unknown;
  /** Makes the model an array of values. */
  multiple?: boolean;
  /** Lets people add a text that is no option. */
  creatable?: boolean;
  /** Gives the item for a new text, `$query`. Giving `null`, `undefined` or `false` refuses the text. */
  createItem?: (locals: { $query: string }) => unknown;
  /** Adds a button that empties the model. */
  clearable?: boolean;
  /** With `false`, typing jumps to an option and does not filter. */
  searchable?: boolean;
  /** Disables it, as `ng-disabled` does. */
  disabled?: boolean;
  /** Keeps the value from being changed, while the select can still have the focus. */
  readonly?: boolean;
  /** Milliseconds between the last key and a call of `load`. */
  debounce?: number;
  /** How many characters it takes to open the list. */
  minLength?: number;
  /** Called when a person has chosen an item, with `$item` and its `$value`. */
  onSelect?: (locals: ChoiceLocals) => void;
  /** Called for each choice that a person removes or clears, with `$item` and its `$value`. */
  onRemove?: (locals: ChoiceLocals) => void;

  readonly model!: Model;
  readonly reader: ItemReader = new ItemReader(this);
  written!: Content;
  selection!: SelectModel;

  private readonly box: SelectBox = new SelectBox(this);
  private readonly picker: Picker = new Picker(this);
  private liveRegion?: LiveRegion;
  private paintedChoices?: readonly Choice[];
  /** The watcher's value. Raising it makes the digest run another round. */
  private changeCount = 0;

  get input(): HTMLInputElement {
    return this.box.input;
  }

  /** The input is also disabled by a disabled `<fieldset>` around it. */
  get isLocked(): boolean {
    return !!this.disabled || !!this.readonly || this.input.matches(':disabled');
  }

  $onInit(): void {
    this.selection = new SelectModel(this, this.reader, () => this.picker.lists);
    if (this.inputId) this.input.id = this.inputId;
    new SelectInput(this, this.box, this.picker);
    this.listen(this.input, 'focus', () => this.addLiveRegion(), { digest: 'never', once: true });
  }

  $postLink(): void {
    this.written = new Content(this);
    this.watch(() => this.checkForChanges());
  }

  /** @public Moves the focus to the select. */
  focus(): void {
    this.input.focus();
  }

  choose(option: unknown): void {
    const item = option instanceof NewOption ? this.itemFor(option.text) : option;
    if (item === undefined || this.isLocked) return;
    if (!this.multiple || option instanceof NewOption || !this.picker.isOpen) this.cancel();
    else if (this.box.isTyping) {
      this.box.isTyping = false;
      this.picker.search('', -1);
    }
    if (this.selection.add(item) && this.multiple) this.announce('added', this.reader.label(item));
  }

  toggle(option: unknown): void {
    const choice = this.multiple && !(option instanceof NewOption) && this.selection.choices.of(option);
    if (choice) this.remove([choice]);
    else this.choose(option);
  }

  remove(removed: readonly Choice[]): void {
    const { selection } = this;
    if (this.isLocked || !removed.length) return;
    this.announce('removed', removed.map((choice) => selection.choices.label(choice)).join(', '));
    selection.remove(removed);
  }

  /** A text that is refused, or that names a disabled option, stays in the input. */
  commitText(): void {
    const { picker } = this;
    if (!this.creatable || !picker.query || picker.isQueryChosen()) return this.cancel();
    const item = picker.itemForQuery();
    if (item === undefined) this.choose(new NewOption(picker.query));
    else if (!this.reader.isDisabled(item)) {
      picker.close();
      this.choose(item);
    }
  }

  cancel(): void {
    this.picker.close();
    this.picker.query = '';
    this.box.isTyping = false;
    this.box.selectLabel();
  }

  private itemFor($query: string): unknown {
    const item = this.createItem ? this.createItem({ $query }) : $query;
    return item === null || item === false ? undefined : item;
  }

  private addLiveRegion(): void {
    const { element } = (this.liveRegion = new LiveRegion());
    insertBeside(this.element, element);
    this.onDestroy(() => element.remove());
  }

  private announce(text: 'added' | 'removed', label: string): void {
    this.liveRegion?.announce(fill(this.options(selectOptions)[text], { label }));
  }

  private checkForChanges(): number {
    const { selection, picker } = this;
    this.updateInput();
    if (this.isLocked && (picker.isOpen || this.box.isTyping)) this.cancel();
    selection.update();
    const choicesChanged = selection.shown !== this.paintedChoices;
    this.paintedChoices = selection.shown;
    if (choicesChanged && this.reader.valueBy && !this.find && selection.unlabeled.length) picker.preload();
    this.box.paint(choicesChanged);
    if (picker.update() || choicesChanged) this.changeCount++;
    return this.changeCount;
  }

  private updateInput(): void {
    const { input, attrs, element } = this;
    const isSearchable = this.searchable !== false;
    setAttributes(input, {
      disabled: !!this.disabled,
      readonly: !!this.readonly || !isSearchable,
      'aria-autocomplete': isSearchable ? 'list' : 'none',
      'aria-label': this.label || (attrs.ariaLabel as string | undefined),
      'aria-labelledby': attrs.ariaLabelledby as string | undefined,
    });
    if (this.inputId) setAttributes(input, { id: this.inputId });
    if ('required' in attrs) setAttributes(input, { 'aria-required': !!attrs.required || null });
    // These belong to the input. ngAria or the caller puts them on the select, which has no role.
    setAttributes(element, {
      'aria-label': null,
      'aria-labelledby': null,
      'aria-required': null,
      'aria-readonly': null,
    });
  }
}
