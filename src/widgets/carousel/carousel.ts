import { type Bindings, Children, Directive, fill, type Undo } from '../../core';
import { create, setAttributes, setText } from '../../core/helpers/dom';
import { trackDrag } from '../../interaction/drag';
import { hasModifier, isRightToLeft, logicalKey } from '../../interaction/keys';
import { PaneChoice } from '../pane-choice';
import { carouselOptions } from './options';
import { Rotation } from './rotation';
import type { Slide } from './slide';

const SWIPE_PX = 40;

/** A row of `<jn-slide>` elements, of which one or a few show at a time. */
export class Carousel extends Directive {
  static readonly selector = 'jn-carousel';
  static readonly bindings = {
    selected: '<?',
    period: '<?interval',
    perView: '<?',
    label: '@?',
    inline: 'flag',
    onSelect: '&?',
  } satisfies Bindings<Carousel>;

  static prepare(element: HTMLElement): void {
    element.append(create('span', { class: 'jn-slides' }, ...element.childNodes));
  }

  /** Two-way: the value of the first slide in view. */
  selected?: unknown;
  /** Milliseconds between slides. Without it, only people turn them. */
  period?: number;
  /** How many slides show at once. */
  perView?: number;
  /** Its name for screen readers. */
  label?: string;
  /** Sits in a line of text, for rotating words, with only the pause button. */
  inline?: boolean;
  /** Called with `$value` when a person or the timer has turned to another slide. */
  onSelect?: (locals: { $value: unknown }) => void;

  readonly children: Children<Slide> = new Children(this, () => this.render());

  private readonly track = this.element.querySelector('.jn-slides') as HTMLElement;
  private readonly pause = button('pause');
  private readonly previous = button('previous');
  private readonly next = button('next');
  private readonly counter = create('span', { class: 'jn-carousel-counter', 'aria-hidden': true });
  private readonly controls = create(
    'span',
    { class: 'jn-carousel-controls' },
    this.pause,
    this.previous,
    this.counter,
    this.next,
  );
  private readonly rotation = new Rotation(
    this,
    () => this.turn(1),
    () => this.renderRotation(),
  );
  private readonly choice: PaneChoice<Slide> = new PaneChoice<Slide>(this);
  private stopSwipe?: Undo;

  $postLink(): void {
    this.element.prepend(this.controls);
    this.listen(this.pause, 'click', () => this.rotation.toggle());
    this.listen(this.previous, 'click', () => this.turn(-1));
    this.listen(this.next, 'click', () => this.turn(1));
    this.listen(this.controls, 'keydown', (event) => this.onKey(event));
    this.listen(this.track, 'pointerdown', (event) => this.swipe(event), { digest: 'never' });
    this.onOptionsChange(() => this.children.touch());
  }

  $onChanges(): void {
    this.children.touch();
  }

  /** For a slide that is about to hide with the focus inside. */
  takeFocus(): void {
    if (!this.destroyed) this.next.focus({ preventScroll: true });
  }

  turnTo(slide: Slide): void {
    this.turn(Math.min(this.choice.panes.indexOf(slide), this.stops - 1) - this.first);
  }

  private get inView(): number {
    return Math.max(1, Math.floor(Number(this.perView)) || 1);
  }

  /** How many slides can be the first in view. */
  private get stops(): number {
    return Math.max(1, this.children.items.length - this.inView + 1);
  }

  private get first(): number {
    const { current, panes } = this.choice;
    return current ? panes.indexOf(current) : 0;
  }

  private turn(step: number): void {
    const { stops, choice } = this;
    if (stops < 2) return;
    const $value = choice.select(choice.panes[(this.first + step + stops) % stops]);
    this.element.dataset.turn = step > 0 ? 'next' : 'previous';
    this.children.touch();
    this.onSelect?.({ $value });
  }

  private render(): void {
    const slides = this.children.items;
    const texts = this.options(carouselOptions);
    this.choice.reconcile(this.stops - 1);
    const { first, inView, stops, inline } = this;
    const kind = fill(texts.carousel, {});
    setAttributes(this.element, { role: 'group', 'aria-roledescription': kind, 'data-inline': !!inline });
    if (!this.attrs.ariaLabel) setAttributes(this.element, { 'aria-label': this.label || kind });
    this.track.style.setProperty('--jn-per-view', String(inView));
    slides.forEach((slide, index) =>
      slide.render(index >= first && index < first + inView, index + 1, slides.length),
    );
    setAttributes(this.previous, { 'aria-label': fill(texts.previous, {}), hidden: !!inline });
    setAttributes(this.next, { 'aria-label': fill(texts.next, {}), hidden: !!inline });
    setText(this.counter, inline ? '' : fill(texts.position, { position: first + 1, count: stops }));
    this.controls.hidden = stops < 2;
    this.pause.hidden = !(Number(this.period) > 0);
    this.rotation.setInterval(this.pause.hidden || stops < 2 ? 0 : Number(this.period));
  }

  private renderRotation(): void {
    const { playing, running } = this.rotation;
    const texts = this.options(carouselOptions);
    setAttributes(this.pause, {
      'aria-label': fill(playing ? texts.pause : texts.play, {}),
      'data-action': playing ? 'pause' : 'play',
    });
    setAttributes(this.track, { 'aria-live': running ? 'off' : 'polite' });
  }

  private onKey(event: KeyboardEvent): void {
    const key = logicalKey(event);
    if (hasModifier(event) || (key !== 'ArrowLeft' && key !== 'ArrowRight')) return;
    event.preventDefault();
    this.turn(key === 'ArrowRight' ? 1 : -1);
  }

  private swipe(down: PointerEvent): void {
    const owner = (down.target as Element).closest(
      'jn-carousel, dialog, [popover], input, textarea, select, [contenteditable]',
    );
    if (down.button || this.inline || this.stops < 2 || owner !== this.element) return;
    let distance = 0;
    const end = (cancelled: boolean): void => {
      if (cancelled || Math.abs(distance) < SWIPE_PX) return;
      this.digest.run(() => this.turn(distance < 0 === isRightToLeft(this.element) ? -1 : 1));
    };
    this.stopSwipe?.();
    this.stopSwipe = this.onDestroy(
      trackDrag(down, { move: (_, dx, dy) => (distance = Math.abs(dx) > Math.abs(dy) ? dx : 0), end }),
    );
  }
}

function button(action: string): HTMLButtonElement {
  return create('button', { type: 'button', class: 'jn-button', 'data-quiet': true, 'data-action': action });
}
