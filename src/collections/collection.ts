import { Content, type SplitContent, splitContent } from '../compose/slots';
import { type State, Status } from '../compose/slots/status';
import { type Attributes, Directive, fill, type Injector, type Locals } from '../core';
import { create, setAttributes } from '../core/dom';
import { hasModifier } from '../interaction/keys';
import { Selection } from '../interaction/selection';
import { Items } from './items';
import { collectionOptions } from './options';
import { type Row, RowWindow } from './row-window';

export const collectionBindings = {
  label: '@?',
  search: '<?',
  selected: '<?',
  multiple: 'flag',
  loading: '<?',
  failure: '<?error',
  onSelect: '&?',
} as const;

/** What list, tree and table share: the window, the row with the focus, the selection and the status. */
export abstract class Collection<T, R extends Row> extends Directive<SplitContent> {
  static prepare(element: HTMLElement, _: Attributes, injector: Injector): SplitContent {
    return splitContent(element, injector);
  }

  /** The name that screen readers hear. */
  label?: string;
  /** Shows only what contains this text, ignoring case and accents. */
  search?: unknown;
  /** Two-way: the chosen item, or with `multiple` an array of them. */
  selected?: unknown;
  /** Allows several to be chosen. It is the default when `selected` is an array. */
  multiple?: boolean;
  /** While true, the loading content shows. */
  loading?: unknown;
  /** While set, the error content shows, with this as `$error`. */
  failure?: unknown;
  /** Called when a person has chosen, with the selection as `$value`, and the item. */
  onSelect?: (locals: Locals) => void;

  /** The rows that searching, sorting and folding have left, in order. */
  shown: readonly T[] = [];
  /** The row that has, or would get, the focus. */
  active = 0;
  window!: RowWindow<R>;

  protected readonly written = new Content(this);
  protected readonly input = new Items<unknown>(this);
  protected readonly selection = new Selection<unknown>((item) => this.keyOfItem(item));
  protected status!: Status;

  private readonly announcer = create('div', { class: 'jn-offscreen', 'aria-live': 'polite' });
  private version = 0;
  private anchorKey: unknown;
  private activeKey: unknown;

  /** Reads the data, and calls `setShown` if it has changed. Runs in every digest. */
  protected abstract check(): void;
  protected abstract createRow(): R;
  /** Brings a row's attributes and content up to date. */
  protected abstract paintRow(row: R): void;
  /** Brings only its content up to date, and says whether a local changed. Runs in every digest. */
  protected abstract fillRow(row: R): boolean;
  protected abstract keyOfItem(item: unknown): unknown;
  protected abstract localsOf(shown: T): Locals;

  get selectable(): boolean {
    return 'selected' in this.attrs || 'onSelect' in this.attrs || !!this.multiple;
  }

  get isMultiple(): boolean {
    return this.multiple ?? Array.isArray(this.selected);
  }

  protected start(
    named: HTMLElement | undefined,
    frame: { header?: HTMLElement; footer?: HTMLElement } = {},
    retry?: () => void,
  ): void {
    const { element } = this;
    element.classList.add('jn-collection');
    this.status = new Status(this, this.written, retry);
    this.window = new RowWindow(
      this,
      { host: element, ...frame },
      {
        keyAt: (index) => this.keyOf(this.shown[index]),
        create: () => this.createRow(),
        paint: (row) => this.paintRow(row),
        kept: () => this.keptRows(),
      },
    );
    element.append(named ?? this.window.sizer, this.status.element, this.announcer);
    this.name(named ?? this.window.body);
    this.listen(
      this.window.body,
      'focusin',
      (event) => this.setActive(this.window.rowOf(event.target)?.index),
      { digest: 'never' },
    );
    this.onOptionsChange(() => this.repaint());
    this.readSelection();
    if (this.attrs.selected) {
      // In an array, since a watcher of a collection would also compare a single item's properties.
      this.watchCollection(
        () => this.selectedItems(),
        () => {
          this.readSelection();
          this.repaint();
        },
      );
    }
    this.watch(() => this.look());
  }

  keyOf(shown: T): unknown {
    return this.keyOfItem(shown);
  }

  repaint(): void {
    for (const row of this.window.rows) this.paintRow(row);
  }

  announce(text: string): void {
    this.announcer.textContent = text;
  }

  /** Scrolls to a row, by its position among those shown. */
  scrollToIndex(index: number): void {
    this.window.reveal(Math.max(0, Math.min(index, this.shown.length - 1)));
  }

  /** Scrolls to a row, and gives it the focus. */
  focusRow(index: number): void {
    if (!this.shown.length) return;
    this.setActive(Math.max(0, Math.min(index, this.shown.length - 1)));
    this.window.reveal(this.active);
    this.focusActive();
  }

  protected focusActive(): void {
    this.window.rowAt(this.active)?.element.focus({ preventScroll: true });
  }

  protected keptRows(): number[] {
    return [this.active];
  }

  protected get state(): State | undefined {
    if (this.failure || this.input.failure) return 'error';
    if ('loading' in this.attrs ? this.loading : this.input.awaited) return 'loading';
    return this.shown.length ? undefined : 'empty';
  }

  /** Takes new rows. The focus, and unless `fromTop` the scroll position, stay with their items. */
  protected setShown(shown: readonly T[], fromTop = false): void {
    const { window } = this;
    const hadFocus = window.body.contains(document.activeElement);
    const { first } = window.geometry;
    const { firstKey } = window;
    this.shown = shown;
    this.version++;
    const active = this.activeKey === undefined ? -1 : this.indexOfKey(this.activeKey, this.active);
    this.active = active >= 0 ? active : fromTop ? 0 : Math.max(0, Math.min(this.active, shown.length - 1));
    const stillFirst = fromTop || !first ? 0 : this.indexOfKey(firstKey, first);
    if (fromTop) this.element.scrollTop = 0;
    window.sizer.hidden = !shown.length;
    window.reset(shown.length, fromTop ? undefined : stillFirst < 0 ? first : stillFirst);
    if (hadFocus && !this.element.contains(document.activeElement)) this.focusActive();
  }

  indexOfKey(key: unknown, guess = 0): number {
    if (guess < this.shown.length && this.keyOf(this.shown[guess]) === key) return guess;
    return this.shown.findIndex((shown) => this.keyOf(shown) === key);
  }

  /** The row that an up, down, page, Home or End key leads to. */
  rowForKey(event: KeyboardEvent): number | undefined {
    const { active, shown } = this;
    const page = this.window.geometry.pageSize;
    const steps: Partial<Record<string, number>> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
    };
    const step = event.altKey ? undefined : steps[event.key];
    return step && Math.max(0, Math.min(active + step, shown.length - 1));
  }

  /** Handles the keys that move between rows and choose them. Returns whether the key was one of those. */
  navigate(event: KeyboardEvent, chooseKeys: readonly string[] = [' ', 'Enter']): boolean {
    const from = this.active;
    const to = this.rowForKey(event);
    if (to !== undefined) {
      this.focusRow(to);
      if (event.shiftKey && this.isMultiple) this.digest.run(() => this.chooseRange(from, to));
    } else if (!this.selectable) return false;
    else if (chooseKeys.includes(event.key) && !hasModifier(event))
      this.digest.run(() => this.choose(from, event.shiftKey));
    else if (event.key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey) && this.isMultiple)
      this.digest.run(() => this.chooseAll());
    else return false;
    return true;
  }

  protected itemOf(shown: T): unknown {
    return shown;
  }

  choose(index: number, extend = false): void {
    if (!this.selectable) return;
    const anchor = extend && this.isMultiple ? this.indexOfKey(this.anchorKey) : -1;
    if (anchor >= 0) return this.chooseRange(anchor, index);
    const shown = this.shown[index];
    this.anchorKey = this.keyOf(shown);
    if (this.isMultiple) this.toggle([shown]);
    else this.selection.replace([this.itemOf(shown)]);
    this.publish(shown);
  }

  chooseAll(rows = this.shown): void {
    this.toggle(rows);
    this.publish();
  }

  /** Chooses these rows; or, unless `chosen` says otherwise, drops them if all were chosen. */
  protected toggle(rows: readonly T[], chosen?: boolean): void {
    const items = rows.map((row) => this.itemOf(row));
    if (chosen === undefined) this.selection.toggle(items);
    else this.selection.set(items, chosen);
  }

  protected readSelection(): void {
    this.selection.replace(this.selectedItems());
  }

  private selectedItems(): unknown[] {
    const { selected } = this;
    return selected == null ? [] : Array.isArray(selected) && this.isMultiple ? selected : [selected];
  }

  private chooseRange(from: number, to: number): void {
    this.toggle(this.shown.slice(Math.min(from, to), Math.max(from, to) + 1), true);
    this.publish(this.shown[to]);
  }

  private publish(shown?: T): void {
    const { items } = this.selection;
    const $value = this.isMultiple ? items : items[0];
    this.assign('selected', $value);
    this.repaint();
    this.onSelect?.({ ...(shown === undefined ? {} : this.localsOf(shown)), $value });
  }

  private setActive(index: number | undefined): void {
    if (index === undefined) return;
    const touched = [this.active, index];
    this.active = index;
    this.activeKey = this.keyOf(this.shown[index]);
    for (const row of this.window.rows) if (touched.includes(row.index)) this.paintRow(row);
  }

  private shownState: unknown[] = [];

  /** The one watcher. Its value changes when the digest has to go round again. */
  private look(): number {
    this.check();
    for (const row of this.window.rows) if (this.fillRow(row)) this.version++;
    const { state } = this;
    const error = this.failure ?? this.input.failure?.error;
    const markup = state && this.written.template(state);
    const [stateBefore, errorBefore, markupBefore] = this.shownState;
    if (state !== stateBefore || error !== errorBefore || markup !== markupBefore) {
      this.shownState = [state, error, markup];
      this.status.show(state, error);
      setAttributes(this.window.body, { 'aria-busy': state === 'loading' || null });
      this.version++;
    }
    return this.version;
  }

  /** The role is on an inner element, so the name that the author gave the outer one moves there. */
  private name(named: HTMLElement): void {
    const { element } = this;
    const update = (): void => {
      for (const attribute of ['aria-label', 'aria-labelledby', 'aria-describedby']) {
        const value = element.getAttribute(attribute);
        if (value !== null) written[attribute] = value;
        element.removeAttribute(attribute);
      }
      const label = this.label || fill(this.options(collectionOptions).label, {});
      setAttributes(named, { 'aria-label': label, ...written });
    };
    const written: Record<string, string> = {};
    for (const attribute of ['label', 'ariaLabel'])
      if (attribute in this.attrs) this.attrs.$observe(attribute, update);
    this.onOptionsChange(update);
    update();
  }
}
