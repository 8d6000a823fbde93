import type { Lifetime, Scope, Undo } from '../core';
import { arrange, create, keepingFocus } from '../core/dom';
import { VirtualWindow } from '../interaction/virtual-window';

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
  /** Shows the item at `row.index`. Called again whenever the window renders. */
  paint(row: R): void;
  /** Rows that stay rendered when off screen, such as the one with the focus. */
  kept(): number[];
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

  private byKey = new Map<unknown, R>();
  private readonly spare: R[] = [];
  private readonly observer: ResizeObserver;
  private stopFollowingPage?: Undo;
  private settling = false;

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
      pending = requestAnimationFrame(() => this.refresh());
    });
    this.observer.observe(frame.host);
    this.observer.observe(this.body);
    owner.listen(frame.host, 'scroll', () => this.refresh(), { digest: 'never', passive: true });
    owner.onDestroy((scopeEnded) => {
      cancelAnimationFrame(pending);
      this.observer.disconnect();
      if (!scopeEnded) this.scope.$destroy();
    });
  }

  /** The key of the row at the top of the viewport. */
  get firstKey(): unknown {
    const { first } = this.geometry;
    for (const [key, row] of this.byKey) if (row.index === first) return key;
    return undefined;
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
    this.byKey.clear();
    this.spare.length = 0;
    this.rows = [];
  }

  /** Scrolls as little as will show a row. */
  reveal(index: number): void {
    this.geometry.want(index);
    this.refresh();
    if (!this.geometry.viewport) this.rowAt(index)?.element.scrollIntoView({ block: 'nearest' });
  }

  /** Renders now, and measures once the rows' bindings have their values. */
  refresh(): void {
    if (this.owner.destroyed) return;
    this.render();
    if (this.settling) return;
    this.settling = true;
    const root = this.scope.$root as Scope & { $$postDigest(callback: () => void): void };
    if (root.$$phase) root.$$postDigest(() => this.settle());
    else this.settle();
  }

  private settle(): void {
    try {
      for (let round = 0; round < MAX_ROUNDS && !this.owner.destroyed; round++) {
        if (!this.scope.$root.$$phase) this.scope.$digest();
        if (round === MAX_ROUNDS - 1 || !this.geometry.measure(this.heights())) break;
        this.render();
      }
    } finally {
      this.geometry.want();
      this.settling = false;
    }
  }

  private heights(): [number, number][] {
    // An opening dialog may be scaled by a transform, which rectangles include and layout does not.
    const scale = this.body.getBoundingClientRect().width / this.body.offsetWidth;
    const divisor = Math.abs(scale - 1) > 0.01 ? scale : 1;
    return this.rows.map(({ index, element }) => [index, element.getBoundingClientRect().height / divisor]);
  }

  private render(): void {
    const { source, geometry } = this;
    const { start, end } = geometry.range();
    const indexes = new Set(source.kept().filter((index) => index >= 0 && index < this.count));
    for (let index = start; index < end; index++) indexes.add(index);

    const wanted = new Map<unknown, number>();
    for (const index of [...indexes].sort((a, b) => a - b)) {
      const key = source.keyAt(index);
      // Equal items, like the same word twice, still get a row each.
      wanted.set(wanted.has(key) ? `\0${index}` : key, index);
    }
    const before = this.byKey;
    for (const [key, row] of before) {
      if (wanted.has(key)) continue;
      row.clear();
      // The focus must not pass to another item along with the element.
      if (!row.element.contains(document.activeElement)) this.spare.push(row);
    }
    this.byKey = new Map();
    for (const [key, index] of wanted) {
      const row = before.get(key) ?? this.spare.pop() ?? source.create();
      const outside = index < start || index >= end;
      row.index = index;
      row.element.style.position = outside ? 'absolute' : '';
      row.element.style.top = outside ? `${geometry.distance(start, index)}px` : '';
      this.byKey.set(key, row);
    }
    this.rows = [...this.byKey.values()];
    this.spare.length = Math.min(this.spare.length, this.rows.length);
    keepingFocus(() =>
      arrange(
        this.body,
        this.rows.map(({ element }) => element),
      ),
    );
    for (const row of this.rows) source.paint(row);
    geometry.place(start);
    this.followPage(!!geometry.viewport && geometry.viewport !== this.frame.host);
  }

  private followPage(needed: boolean): void {
    if (needed === !!this.stopFollowingPage) return;
    this.stopFollowingPage?.();
    const undo = (needed ? ['scroll', 'resize'] : []).map((type) =>
      this.owner.listen(window, type, () => this.refresh(), {
        digest: 'never',
        capture: true,
        passive: true,
      }),
    );
    this.stopFollowingPage = needed ? () => undo.forEach((step) => step()) : undefined;
  }
}
