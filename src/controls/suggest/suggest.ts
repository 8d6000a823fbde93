import { type Bindings, Directive, type Requires, type Signal } from '../../core';
import { setAttributes } from '../../core/helpers/dom';
import { isObject } from '../../core/errors';
import { defaultLabel } from '../../core/helpers/label';
import { toText } from '../../core/text';
import { isComposing } from '../../interaction/keys';
import type { Model } from '../models';
import { Choice } from './choice';
import { Listbox } from './listbox';
import { suggestOptions } from './options';
import { Source } from './source';

/**
 * Turns an input into a combobox.
 * @markup NAME An option, with `$item`, `$index` and `$query`. `jn-suggest-template` gives the name.
 * @markup NAME:empty Shows when nothing matches. Without `jn-suggest-template`, NAME is `suggest`.
 * @markup NAME:loading Shows while it waits.
 * @markup NAME:error Shows after a failure, with `$error` and `$retry`.
 */
export class Suggest extends Directive {
  static readonly selector = '[jn-suggest]';
  // Its $postLink comes after the input's, so its formatter sees the model's value and not a text.
  static readonly priority = 2;
  static readonly require = { model: 'ngModel' } satisfies Requires<Suggest>;
  static readonly bindings = {
    source: '&jnSuggest',
    label: '&?jnSuggestLabel',
    value: '&?jnSuggestValue',
    find: '&?jnSuggestFind',
    template: '@?jnSuggestTemplate',
    force: 'flag jnSuggestForce',
    debounce: '<?jnSuggestDebounce',
    delay: '<?jnSuggestDelay',
    minLength: '<?jnSuggestMinLength',
    minlength: '<?jnSuggestMinlength',
    focusFirst: 'flag jnSuggestFocusFirst',
    onSelect: '&?jnSuggestSelect',
  } satisfies Bindings<Suggest>;

  /** An array, a promise of one or a `$resource`. If it uses `$query` (and `$signal`), it does the searching itself. */
  source!: (locals: { $query: string; $signal?: Signal }) => unknown;
  /** The text for an `$item`. */
  label?: (locals: { $item: unknown }) => unknown;
  /** What the model holds for an `$item`; by default the item. */
  value?: (locals: { $item: unknown }) => unknown;
  /** Gives the item for a `$value` that the model starts with, or a promise of it. By default it is sought in the source. */
  find?: (locals: { $value: unknown; $signal: Signal }) => unknown;
  /** The name of a `jn-template` for an option, with `$item`, `$index` and `$query`. */
  template?: string;
  /** Allows only a suggestion, not free text. It is the default with `jn-suggest-value`. */
  force?: boolean;
  /** Milliseconds between the last key and a request. */
  debounce?: number;
  /** Another name for `jn-suggest-debounce`. */
  delay?: number;
  /** How many characters it takes to search. */
  minLength?: number;
  /** Another name for `jn-suggest-min-length`. */
  minlength?: number;
  /** Makes the first suggestion for a typed text active, so that Enter picks it. */
  focusFirst?: boolean;
  /** Called when a person has picked one, with `$item` and `$value`. */
  onSelect?: (locals: { $item: unknown; $value: unknown }) => void;

  readonly model!: Model;

  private readonly suggestions: Source = new Source(this);
  private choice!: Choice;
  private listbox?: Listbox;
  private query = '';
  /** Which option to make active when the list arrives: the chosen one, else this. */
  private seeking?: number;
  /** Enter came before the suggestion that `focusFirst` makes active. */
  private picksOnArrival = false;
  /** The list is closed, but the reply may still match the text of a forced choice. */
  private awaitsMatch = false;
  private version = 0;
  private composing = false;

  get isForced(): boolean {
    return this.force ?? !!this.value;
  }

  get input(): HTMLInputElement {
    return this.element as HTMLInputElement;
  }

  private get shortestQuery(): number {
    const options = this.options(suggestOptions);
    return this.minLength ?? this.minlength ?? options.minLength;
  }

  $postLink(): void {
    const { element } = this;
    this.choice = new Choice(this, this.suggestions);
    setAttributes(element, { role: 'combobox', 'aria-autocomplete': 'list', 'aria-expanded': false });
    if (!element.hasAttribute('autocomplete')) element.setAttribute('autocomplete', 'off');
    // Also while composing: a Korean syllable stays in composition until the next one starts.
    this.listen(element, 'input', (event) => this.onInput(event));
    this.listen(element, 'compositionend', () => (this.composing = false), { digest: 'never' });
    this.listen(element, 'click', () => this.listbox?.isOpen || this.browse(-1));
    this.listen(element, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    this.listen(element, 'blur', () => {
      this.close();
      this.choice.leave();
    });
    this.watch(() => this.update());
  }

  labelOf($item: unknown): string {
    // Free text is no item, and is its own label.
    return this.label ? toText(this.label({ $item }) ?? (isObject($item) ? '' : $item)) : defaultLabel($item);
  }

  valueOfItem($item: unknown): unknown {
    return this.value ? this.value({ $item }) : $item;
  }

  search(delay: number): void {
    const { readOnly, disabled } = this.input;
    if (readOnly || disabled || this.query.length < this.shortestQuery) {
      this.close();
      if (!this.choice.unknown) this.suggestions.cancel();
      return;
    }
    (this.listbox ??= new Listbox(this)).open();
    this.suggestions.ask(this.query, delay);
  }

  pick($item: unknown): void {
    this.choice.pick($item);
    this.close();
    // A new text ends a composition without telling, and ng-model would ignore all typing from then on.
    if (this.composing) this.element.dispatchEvent(new CompositionEvent('compositionend'));
    this.onSelect?.({ $item, $value: this.valueOfItem($item) });
  }

  close(): void {
    if (!this.listbox?.isOpen) return;
    this.awaitsMatch = this.needsMatch();
    if (this.awaitsMatch) this.suggestions.flush();
    // The reply is also still wanted if it may name the model's value.
    else if (!this.choice.unknown) this.suggestions.cancel();
    this.seeking = undefined;
    this.picksOnArrival = false;
    this.listbox.hide();
  }

  private needsMatch(): boolean {
    const text = this.input.value.trim();
    return this.isForced && !!text && text.length >= this.shortestQuery && !this.choice.isShown;
  }

  private onInput({ isComposing }: InputEvent): void {
    const options = this.options(suggestOptions);
    const delay = this.debounce ?? this.delay ?? options.debounce;
    this.composing = isComposing;
    this.choice.interrupt();
    this.query = this.input.value.trim();
    this.picksOnArrival = false;
    // An emptied input gets no active option, or Enter would fill it again.
    this.seeking = this.query && (this.focusFirst ?? options.focusFirst) ? 0 : undefined;
    if (document.activeElement === this.element) return this.search(delay);
    // Autofill writes to an input that does not have the focus.
    this.awaitsMatch = this.needsMatch();
    if (this.awaitsMatch) this.suggestions.ask(this.query, delay);
  }

  /** Opens without typing. A label that was picked is no search, so all options show. */
  private browse(fallback: number): void {
    const showsAll = this.choice.chosen && !this.shortestQuery;
    this.query = showsAll ? '' : this.input.value.trim();
    this.seeking = fallback;
    this.search(0);
  }

  private update(): number {
    const { listbox, suggestions, choice, seeking } = this;
    choice.resolve();
    if (this.input.disabled) this.close();
    if (this.awaitsMatch) this.matchText();
    if (!listbox?.isOpen) return this.version;
    if (!suggestions.all.length) suggestions.refresh();
    const items = suggestions.matching;
    const { state } = suggestions;
    if (listbox.update(items, state, suggestions.error, this.query)) {
      this.version++;
      choice.reconsider();
    }
    if (seeking !== undefined && !state) {
      const chosen = choice.chosen && this.valueOfItem(choice.chosen.item);
      const index = choice.isShown ? items.findIndex((item) => choice.holds(item, chosen)) : -1;
      this.seeking = undefined;
      listbox.activate(index >= 0 ? index : Math.min(seeking, items.length - 1));
      const item = items[listbox.active];
      if (this.picksOnArrival) this.perDigest(() => this.pick(item))();
    }
    if (state !== 'loading') this.picksOnArrival = false;
    return this.version;
  }

  private matchText(): void {
    const { suggestions } = this;
    // Reading the items is what brings the state up to date.
    const hasItems = suggestions.all.length > 0;
    if (suggestions.state === 'loading') return;
    this.awaitsMatch = false;
    this.version++;
    if (hasItems) this.choice.reconsider();
  }

  private awaitsFirst(): boolean {
    const focusFirst = this.focusFirst ?? this.options(suggestOptions).focusFirst;
    return focusFirst && !!this.query && this.seeking === 0 && this.suggestions.state === 'loading';
  }

  private onKey(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const listbox = this.listbox?.isOpen ? this.listbox : undefined;
    if (isComposing(event)) return;
    const steps: Partial<Record<string, number>> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: listbox?.pageSize,
      PageUp: listbox && -listbox.pageSize,
    };
    const step = steps[key];
    // The caret's keys go back to the text.
    if (/^(Arrow(Left|Right)|Home|End)$/.test(key)) return listbox?.activate(-1);
    if (!listbox) {
      if (!step) return;
      this.digest.run(() => this.browse(altKey ? -1 : step > 0 ? 0 : Infinity));
    } else if (step && altKey) this.digest.run(() => this.close());
    else if (step) {
      const {
        active,
        items: { length },
      } = listbox;
      const next =
        Math.abs(step) > 1
          ? Math.max(0, Math.min(active + step, length - 1))
          : (active + step + length) % length;
      if (length) listbox.activate(active < 0 && step === -1 ? length - 1 : next);
    } else if (key === 'Enter' && listbox.active >= 0)
      this.digest.run(() => this.pick(listbox.items[listbox.active]));
    else if (key === 'Enter' && this.suggestions.state === 'error') this.digest.run(() => this.search(0));
    else if (key === 'Enter' && this.awaitsFirst()) {
      this.picksOnArrival = true;
      this.digest.run(() => this.suggestions.flush());
    } else return key === 'Enter' ? this.digest.run(() => this.close()) : undefined;
    event.preventDefault();
  }
}
