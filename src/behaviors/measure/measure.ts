import { type Bindings, Directive } from '../../core';
import { show } from '../../core/errors';
import { nearestMatch } from '../target';

const SIDES = ['x', 'y', 'width', 'height', 'top', 'right', 'bottom', 'left'] as const;

export type Rectangle = Record<(typeof SIDES)[number], number>;

/** Keeps a model equal to an element's rectangle in the viewport, with no watcher. */
export class Measure extends Directive {
  static readonly selector = '[jn-measure]';
  static readonly bindings = {
    read: '&jnMeasure',
    target: '@?jnMeasureTarget',
    onChange: '&?jnMeasureChange',
  } satisfies Bindings<Measure>;

  /** Where the rectangle goes. It is `undefined` while there is no target. */
  read!: () => Rectangle | undefined;
  /** A selector for the element to measure; by default its own. */
  target?: string;
  /** Called when it has changed, with the rectangle as `$value`. */
  onChange?: (locals: { $value: Rectangle | undefined }) => void;

  private readonly publishSoon = this.perFrame(() => this.publish());
  private readonly sizes = new ResizeObserver(() => this.measure());
  private readonly arrivals = new MutationObserver(() => this.observed?.isConnected || this.find());
  private observed?: Element;
  private rectangle?: Rectangle;

  $onInit(): void {
    if (this.attrs.jnMeasure && !this.parse('jnMeasure').assign) {
      throw this.error(
        'not-assignable',
        `cannot assign to ${show(this.attrs.jnMeasure)}. Give a property, such as vm.box.`,
      );
    }
  }

  $onChanges(): void {
    this.perDigest(() => this.find())();
  }

  $postLink(): void {
    for (const type of ['scroll', 'resize']) {
      this.listen(window, type, () => this.measure(), { capture: true, passive: true, digest: 'never' });
    }
    this.onDestroy(() => {
      this.sizes.disconnect();
      this.arrivals.disconnect();
    });
  }

  private find(): void {
    this.sizes.disconnect();
    this.arrivals.disconnect();
    this.observed = this.target ? nearestMatch(this, this.target) : this.element;
    if (this.target) this.arrivals.observe(document, { childList: true, subtree: true });
    if (this.observed) this.sizes.observe(this.observed, { box: 'border-box' });
    this.measure();
  }

  private measure(): void {
    const now = this.observed?.getBoundingClientRect();
    if (SIDES.every((side) => now?.[side] === this.rectangle?.[side])) return;
    this.rectangle = now && (Object.fromEntries(SIDES.map((side) => [side, now[side]])) as Rectangle);
    this.publishSoon();
  }

  private publish(): void {
    const $value = this.rectangle && { ...this.rectangle };
    this.parse('jnMeasure').assign?.(this.scope, $value);
    this.onChange?.({ $value });
  }
}
