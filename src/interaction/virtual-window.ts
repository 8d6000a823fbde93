import { Heights } from './heights';
import { scaleOf } from './pixels';

/** Browsers cap an element's height, some near 11 million pixels. Taller content scrolls to scale. */
const MAX_HEIGHT = 8_000_000;
/** With no bounded height, up to this many rows all render, so that printing and find-in-page see them. */
const FLOW_LIMIT = 1000;
const OVERSCAN_ROWS = 3;
const ROWS_WHILE_HIDDEN = 30;

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Frame {
  /** The element that scrolls, if its height is bounded. */
  readonly host: HTMLElement;
  /** Takes the height of all the rows. */
  readonly sizer: HTMLElement;
  /** Holds the rendered rows, inside the sizer. */
  readonly body: HTMLElement;
  /** Sticky parts that cover the top and the bottom of the host. */
  readonly header?: HTMLElement;
  readonly footer?: HTMLElement;
}

/** A place in the rows that outlasts changes of height. */
interface Anchor {
  readonly index: number;
  /** How far the viewport's top lies below the row's. */
  readonly below: number;
}

/** The arithmetic of windowing: which rows are on screen, and where they go. */
export class VirtualWindow {
  /** The element whose scrolling moves the window; none while all rows render. */
  viewport?: Element;

  private readonly heights = new Heights(32);
  private calibrated = false;
  private size = 0;
  /** The viewport's top in the sizer, and in the rows at full scale. */
  private scrolled = 0;
  private top = 0;
  private wanted?: number;
  /** Screen pixels for one layout pixel, of the rows and of the viewport. */
  private zoom = { rows: 1, viewport: 1 };

  constructor(private readonly frame: Frame) {}

  /** How many rows a page key moves by. */
  get pageSize(): number {
    return Math.max(1, Math.floor((this.size || innerHeight) / this.heights.estimate) - 1);
  }

  /** The index of the row at the top of the viewport. */
  get first(): number {
    return this.heights.indexAt(this.top);
  }

  /** Starts over with other rows. The one that was `first` is now at `firstIndex`, and stays where it is. */
  reset(count: number, firstIndex?: number): void {
    const { heights } = this;
    const { index: before, below } = this.anchor();
    const height = heights.heightOf(before);
    heights.reset(count);
    if (this.top <= 0 || firstIndex === undefined || !count) return;
    const index = Math.min(firstIndex, count - 1);
    heights.set(index, height);
    // Once the page has moved on past the rows, nothing of ours is on screen to hold still.
    if (below < height) this.restore({ index, below });
  }

  /** Reads the scroll position, and gives the rows to render. */
  range(): Range {
    const { heights, frame } = this;
    const { count } = heights;
    this.resize();
    if (!frame.host.getClientRects().length) {
      this.viewport = undefined;
      const start = Math.max(0, this.first - OVERSCAN_ROWS);
      return { start, end: Math.min(count, start + ROWS_WHILE_HIDDEN) };
    }
    const bounded = frame.host.scrollHeight > frame.host.clientHeight + 1;
    this.viewport = bounded ? frame.host : count > FLOW_LIMIT ? scrollParent(frame.host) : undefined;
    if (!this.viewport) {
      this.top = this.scrolled = this.size = 0;
      return { start: 0, end: count };
    }
    const rows = scaleOf(frame.host).y;
    const isPage = this.viewport === document.scrollingElement;
    this.zoom = { rows, viewport: bounded ? rows : isPage ? 1 : scaleOf(this.viewport).y };
    this.read();
    if (this.wanted !== undefined) this.scrollToRow(this.wanted);
    return {
      start: Math.max(0, heights.indexAt(this.top) - OVERSCAN_ROWS),
      end: Math.min(count, heights.indexAt(this.top + this.size) + 1 + OVERSCAN_ROWS),
    };
  }

  /** Moves the rendered rows, which begin at `start`, to their place. */
  place(start: number): void {
    this.frame.body.style.top = `${this.heights.offsetOf(start) - this.top + this.scrolled}px`;
  }

  /** Where a row lies, from the first rendered one. */
  distance(start: number, index: number): number {
    return Math.max(
      -MAX_HEIGHT,
      Math.min(MAX_HEIGHT, this.heights.offsetOf(index) - this.heights.offsetOf(start)),
    );
  }

  /** Takes the rendered rows' real heights, keeping what is on screen still. Returns whether any was news. */
  measure(rows: Iterable<readonly [index: number, height: number]>): boolean {
    const { heights } = this;
    const sized = [...rows].filter(([, height]) => height > 0);
    const atEnd = this.top + this.size >= heights.total - 1;
    const anchor = atEnd ? { index: heights.count, below: this.top - heights.total } : this.anchor();
    let changed = false;
    if (!this.calibrated && sized.length) {
      this.calibrated = changed = true;
      heights.reset(heights.count, sized.reduce((sum, [, height]) => sum + height, 0) / sized.length);
    }
    for (const [index, height] of sized) changed = heights.set(index, height) || changed;
    if (changed && this.viewport && this.top > 0) this.restore(anchor);
    return changed;
  }

  /** Until called with nothing, every `range` scrolls as little as will show this row. */
  want(index?: number): void {
    this.wanted = index;
  }

  private get scale(): number {
    const { total } = this.heights;
    return total > MAX_HEIGHT ? (total - this.size) / (MAX_HEIGHT - this.size) : 1;
  }

  private anchor(): Anchor {
    const index = this.first;
    return { index, below: this.top - this.heights.offsetOf(index) };
  }

  private resize(): void {
    this.frame.sizer.style.minHeight = `${Math.min(this.heights.total, MAX_HEIGHT)}px`;
  }

  private read(): void {
    const { viewport, frame, zoom } = this;
    if (!viewport) return;
    const isHost = viewport === frame.host;
    const header = isHost ? (frame.header?.offsetHeight ?? 0) : 0;
    const footer = isHost ? (frame.footer?.offsetHeight ?? 0) : 0;
    const isPage = viewport === document.scrollingElement;
    const edge = isPage ? 0 : viewport.getBoundingClientRect().top + viewport.clientTop * zoom.viewport;
    const scrolled = (edge - frame.sizer.getBoundingClientRect().top) / zoom.rows + header;
    const size = Math.max(0, (viewport.clientHeight * zoom.viewport) / zoom.rows - header - footer);
    // To scale, one pixel stands for several, so our own finer position holds until somebody scrolls.
    const moved = size !== this.size || Math.abs(scrolled - this.scrolled) >= 1 || this.scale === 1;
    this.size = size;
    if (!moved) return;
    const limit = Math.min(this.heights.total, MAX_HEIGHT) - size;
    const within = scrolled > limit - 1 ? limit : Math.max(0, scrolled);
    this.scrolled = scrolled;
    this.top = scrolled + within * (this.scale - 1);
  }

  private scrollToRow(index: number): void {
    const top = this.heights.offsetOf(index);
    const excess = this.heights.heightOf(index) - this.size;
    if (top < this.top) this.restore({ index, below: 0 });
    else if (top + excess > this.top) this.restore({ index, below: Math.min(0, excess) });
  }

  private restore({ index, below }: Anchor): void {
    const { viewport, heights } = this;
    if (!viewport) return;
    this.resize();
    const last = Math.max(0, heights.total - this.size);
    // Only the page can scroll on past the last row.
    const limit = viewport === this.frame.host ? last : Infinity;
    const top = Math.max(0, Math.min(heights.offsetOf(index) + below, limit));
    this.read();
    const change = Math.min(top, last) / this.scale + Math.max(0, top - last) - this.scrolled;
    const distance = (change * this.zoom.rows) / this.zoom.viewport;
    // Even a scroll by nothing would cut short a smooth scroll that is under way.
    if (Math.abs(distance) >= 0.5) viewport.scrollBy({ top: Math.round(distance), behavior: 'instant' });
    this.read();
    if (this.scale > 1) this.top = top;
  }
}

export function scrollParent(element: Element): Element {
  for (let node = element.parentElement; node && node !== document.body; node = node.parentElement) {
    if (node.scrollHeight > node.clientHeight && /auto|scroll/.test(getComputedStyle(node).overflowY))
      return node;
  }
  return document.scrollingElement ?? document.documentElement;
}
