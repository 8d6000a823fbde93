import type { Lifetime, Scope, Undo } from '../core';
import { arrange, create, keepingFocus } from '../core/helpers/dom';
import { dismissLayersIn, hasLayerIn } from '../interaction/overlay-stack';
import { scaleOf } from '../interaction/pixels';
import { VirtualWindow } from '../interaction/virtual-window';
import { afterDigest, isDigesting } from '../internals/scopes';

/** Measuring can change what fits, which is measured in turn. This many rounds settle any real content. */
const MAX_ROUNDS = 6;

/** A reusable element for one row at a time. */
export interface Row {
  readonly element: HTMLElement;
  index: number;
  /** Drops all that belongs to the item shown, such as the caller's markup, before the row is reused. */
  clear(): void;
}

export interface RowSource<R extends Row> {
  keyAt(index: number): unknown;
  create(): R;
  /** Shows the item at `row.index`. Called again on every `refresh`, but not for a mere scroll. */
  paint(row: R): void;
  /** Rows that stay rendered when off screen, such as the one with the focus. */
  kept(): number[];
  /** Called after each render, when `geometry` is up to date. */
  placed?(): void;
}

/** Renders the rows that are on screen, reusing their elements. */
export class RowWindow<R extends Row> {
  readonly body = create('div', { class: 'jn-rows' });
  readonly sizer = create('div', { class: 'jn-sizer' }, this.body);
  /** The parent of the rows' scopes. Scrolling digests only this. */
  readonly scope: Scope;
  readonly geometry: VirtualWindow;
  rows: R[] = [];
  count = 0;

  private readonly keys = new WeakMap<R, unknown>();
  private readonly spare: R[] = [];
  private readonly observer: ResizeObserver;
  private stopFollowingPage?: Undo;
  private settling = false;
  private painted = false;

  constructor(
    private readonly owner: Lifetime,
    private readonly frame: { host: HTMLElement; header?: HTMLElement; footer?: HTMLElement },
    private readonly source: RowSource<R>,
  ) {
    this.scope = owner.scope.$new();
    this.geometry = new VirtualWindow({ ...frame, sizer: this.sizer, body: this.body });
    // Rendering inside the observer's callback would resize what it observes.
    let pending = 0;
    this.observer = new ResizeObserver(() => {
      cancelAnimationFrame(pending);
      pending = requestAnimationFrame(() => this.follow());
    });
    this.observer.observe(frame.host);
    this.observer.observe(this.body);
    // Moving the host in the document, as ng-repeat does, takes it back to the top with no scroll event.
    const top = this.sizer.insertBefore(create('div'), this.body);
    const topObserver = new IntersectionObserver(() => this.follow(), { root: frame.host });
    topObserver.observe(top);
    owner.listen(frame.host, 'scroll', () => this.follow(), { digest: 'never', passive: true });
    owner.onDestroy((scopeEnded) => {
      cancelAnimationFrame(pending);
      this.observer.disconnect();
      topObserver.disconnect();
      if (!scopeEnded) this.scope.$destroy();
    });
  }

  /** The key of the row at the top of the viewport. */
  get firstKey(): unknown {
    const row = this.rowAt(this.geometry.first);
    return row && this.keys.get(row);
  }

  /** The key of the item that a row shows; nothing once the row has left the window. */
  keyIn(row: R): unknown {
    return this.rows.includes(row) ? this.keys.get(row) : undefined;
  }

  rowAt(index: number): R | undefined {
    return this.rows.find((row) => row.index === index);
  }

  rowOf(target: EventTarget | null): R | undefined {
    return this.rows.find(({ element }) => element.contains(target as Node | null));
  }

  /** Takes other rows. The one at the top of the viewport is now at `firstIndex`. */
  reset(count: number, firstIndex?: number): void {
    this.count = count;
    this.geometry.reset(count, firstIndex);
    this.refresh();
  }

  /** Throws away the rows' elements, for when their structure has changed. */
  rebuild(): void {
    for (const row of this.rows) row.clear();
    this.spare.length = 0;
    this.rows = [];
  }

  /** Scrolls as little as will show a row. */
  reveal(index: number): void {
    this.geometry.want(index);
    this.follow();
    if (!this.geometry.viewport) this.rowAt(index)?.element.scrollIntoView({ block: 'nearest' });
  }

  /** Renders every row anew, for when the data has changed. */
  refresh(): void {
    this.follow(true);
  }

  /** Renders now, and measures once the rows' bindings have their values. */
  private follow(changed = false): void {
    if (this.owner.destroyed) return;
    this.render(changed);
    if (this.settling) return;
    this.settling = true;
    if (isDigesting(this.scope)) afterDigest(this.scope, () => this.settle());
    else this.settle();
  }

  private settle(): void {
    try {
      for (let round = 0; round < MAX_ROUNDS && !this.owner.destroyed; round++) {
        const { painted } = this;
        this.painted = false;
        if (painted && !isDigesting(this.scope)) this.scope.$digest();
        if (round === MAX_ROUNDS - 1 || !this.geometry.measure(this.heights())) break;
        this.render();
      }
    } finally {
      this.geometry.want();
      this.settling = false;
    }
  }

  private heights(): [number, number][] {
    const scale = scaleOf(this.body).y;
    return this.rows
      .filter(({ element }) => !element.style.position)
      .map(({ index, element }) => [index, element.getBoundingClientRect().height / scale]);
  }

  private render(changed = false): void {
    const { source, geometry } = this;
    const { start, end } = geometry.range();
    const wanted = new Set(source.kept().filter((index) => index >= 0 && index < this.count));
    for (let index = start; index < end; index++) wanted.add(index);
    const fresh = this.assignRows(
      [...wanted].sort((a, b) => a - b),
      changed,
    );
    for (const { index, element } of this.rows) {
      const outside = index < start || index >= end;
      if (outside && !element.style.position) this.closePopupsIn(element);
      element.style.position = outside ? 'absolute' : '';
      element.style.top = outside ? `${geometry.distance(start, index)}px` : '';
    }
    const elements = this.rows.map(({ element }) => element);
    keepingFocus(() => arrange(this.body, elements));
    for (const row of changed ? this.rows : fresh) {
      source.paint(row);
      this.painted = true;
    }
    geometry.place(start);
    source.placed?.();
    this.followPage(!!geometry.viewport && geometry.viewport !== this.frame.host);
  }

  /** A row that is kept off screen takes its popups along. A modal dialog stays: the person is working in it. */
  private closePopupsIn(element: HTMLElement): void {
    if (!hasLayerIn([element])) return;
    if ([...document.querySelectorAll(':modal')].some((modal) => !modal.contains(element))) return;
    this.owner.digest.after(() => {
      const { viewport } = this.geometry;
      if (!viewport || !element.style.position) return;
      // A popup gives the focus back to its button, and the browser would scroll to that.
      const top = viewport.scrollTop;
      if (element.contains(document.activeElement))
        element.querySelector<HTMLElement>('[aria-expanded=true]')?.focus({ preventScroll: true });
      dismissLayersIn([element]);
      if (viewport.scrollTop !== top) viewport.scrollTo({ top, behavior: 'instant' });
    });
  }

  /** Gives each index the row that already shows its item, or else a blank one. Returns the blank ones. */
  private assignRows(indexes: number[], changed: boolean): R[] {
    const { source, keys, spare } = this;
    const leaving = new Set(this.rows);
    const wanted = indexes.map((index) => source.keyAt(index));
    const claim = (row: R | undefined, at: number): R | undefined =>
      row && Object.is(keys.get(row), wanted[at]) && leaving.delete(row) ? row : undefined;
    // By position first, so that equal items, like the same word twice, each keep their own row.
    const byIndex = new Map(this.rows.map((row) => [row.index, row]));
    const unmoved = indexes.map((index, at) => claim(byIndex.get(index), at));
    const byKey = new Map(changed ? [...leaving].map((row) => [keys.get(row), row]) : []);
    const staying = unmoved.map((row, at) => row ?? claim(byKey.get(wanted[at]), at));
    for (const row of leaving) {
      // The focus must not pass to another item along with the element.
      if (!row.element.contains(document.activeElement)) spare.push(row);
      row.clear();
      // Left in place for reuse, it would make every row that stays move past it.
      if (spare.at(-1) === row) row.element.remove();
    }
    this.rows = staying.map((found, at) => {
      const row = found ?? spare.pop() ?? source.create();
      row.index = indexes[at];
      keys.set(row, wanted[at]);
      return row;
    });
    spare.length = Math.min(spare.length, indexes.length);
    return this.rows.filter((_, at) => !staying[at]);
  }

  private followPage(needed: boolean): void {
    if (needed === !!this.stopFollowingPage) return;
    this.stopFollowingPage?.();
    const undo = (needed ? ['scroll', 'resize'] : []).map((type) =>
      this.owner.listen(window, type, () => this.follow(), {
        digest: 'never',
        capture: true,
        passive: true,
      }),
    );
    this.stopFollowingPage = needed ? () => undo.forEach((step) => step()) : undefined;
  }
}
