import type { Directive, Undo } from '../../core';

/** A carousel's timer. It rests on hover, on focus, in a hidden page and under reduced motion. */
export class Rotation {
  private readonly reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  private readonly holds = new Set<'hover' | 'focus'>();
  /** What the person asked for with the button, which outweighs their general preference. */
  private choice?: boolean;
  private interval = 0;
  private period = 0;
  private stop?: Undo;

  constructor(
    private readonly owner: Directive,
    private readonly advance: () => void,
    private readonly onChange: () => void,
  ) {
    const on = (target: EventTarget, type: string, change?: () => unknown): void => {
      const update = (): void => {
        change?.();
        this.update();
      };
      owner.listen(target, type, update, { digest: 'never' });
    };
    on(owner.element, 'pointerenter', () => this.holds.add('hover'));
    on(owner.element, 'pointerleave', () => this.holds.delete('hover'));
    on(owner.element, 'focusin', () => this.holds.add('focus'));
    on(owner.element, 'focusout', () => this.holds.delete('focus'));
    on(document, 'visibilitychange');
    on(this.reducedMotion, 'change');
    // An element that is removed may take the focus along with no event.
    owner.watch(
      () => this.holds.has('focus') && !owner.element.contains(document.activeElement),
      (isLost) => isLost && this.holds.delete('focus') && this.update(),
    );
  }

  get playing(): boolean {
    return this.choice ?? !this.reducedMotion.matches;
  }

  get running(): boolean {
    return this.period > 0;
  }

  /** With 0, there is nothing to rotate. */
  setInterval(interval: number): void {
    this.interval = interval;
    this.update();
  }

  toggle(): void {
    this.choice = !this.playing;
    // Whoever presses play is hovering or focusing the button.
    this.holds.clear();
    this.update();
  }

  private update(): void {
    const period = this.playing && !this.holds.size && !document.hidden ? this.interval : 0;
    if (period !== this.period) {
      this.period = period;
      this.stop?.();
      this.stop = period
        ? this.owner.interval(() => this.owner.element.checkVisibility() && this.advance(), period)
        : undefined;
    }
    this.onChange();
  }
}
