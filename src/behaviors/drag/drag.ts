import { type Bindings, Directive, type Undo } from '../../core';
import { isObject } from '../../core/errors';
import { trackDrag } from '../../interaction/drag';
import { isFromControl } from '../../interaction/focusable';
import { hasModifier } from '../../interaction/keys';
import type { Point } from '../../interaction/pixels';
import { requireMatch } from '../target';
import { type Limit, limiter, translateMatrix } from './geometry';

export interface Position {
  readonly x: number;
  readonly y: number;
}

const DIRECTIONS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Lets people move its element by pointer, touch or arrow keys. */
export class Drag extends Directive {
  static readonly selector = '[jn-drag]';
  static readonly bindings = {
    position: '<?jnDrag',
    bounds: '@?jnDragBounds',
    handle: '@?jnDragHandle',
    axis: '@?jnDragAxis',
    step: '<?jnDragStep',
    disabled: 'flag jnDragDisabled',
    onEnd: '&?jnDragEnd',
  } satisfies Bindings<Drag>;

  /** Two-way: `{x, y}`, in layout pixels from where the element would be. */
  position?: Position;
  /** What it stays inside: `parent`, `viewport` or a selector. */
  bounds?: string;
  /** A selector for the part to drag it by. */
  handle?: string;
  /** `x` or `y`. */
  axis?: string;
  /** Pixels an arrow key; 10 by default, and 1 with Shift. */
  step?: number;
  /** Holds it still. */
  disabled?: boolean;
  /** Called after a move, with the position as `$value`. */
  onEnd?: (locals: { $value: Position }) => void;

  private at: Position = { x: 0, y: 0 };
  private grip?: HTMLElement;
  private stop?: Undo;
  private isUnpublished = false;
  private readonly publishSoon = this.perFrame(() => {
    if (this.isUnpublished) this.assign('position', this.toValue());
  });

  $postLink(): void {
    const { element, attrs } = this;
    if ('jnDragHandle' in attrs) {
      // The handle may come later, by ng-if or a template.
      const arrivals = new MutationObserver(() => this.findGrip());
      arrivals.observe(element, { childList: true, subtree: true });
      this.onDestroy(() => arrivals.disconnect());
      attrs.$observe('jnDragHandle', () => this.findGrip());
    }
    this.findGrip();
    this.listen(element, 'pointerdown', (event) => this.press(event), { digest: 'never' });
    this.listen(element, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    // Chromium ignores `touch-action` on a shape in an SVG, and would take the gesture for a scroll.
    if (element instanceof SVGElement)
      this.listen(element, 'touchmove', (event) => this.preventScroll(event), {
        digest: 'never',
        passive: false,
      });
    if (attrs.jnDrag)
      this.watchCollection(
        () => this.position,
        () => this.follow(),
      );
    // Not $onChanges, for which AngularJS would add a digest to every move.
    if (attrs.jnDragDisabled)
      this.watch(
        () => this.disabled,
        () => this.findGrip(),
      );
  }

  private findGrip(): void {
    const { element, handle } = this;
    const isOwn = (match: Element): boolean => match.closest('[jn-drag], [data-jn-drag]') === element;
    this.grip?.removeAttribute('data-jn-drag-grip');
    const grip = (this.grip = handle
      ? [...element.querySelectorAll<HTMLElement>(handle)].find(isOwn)
      : element);
    grip?.toggleAttribute('data-jn-drag-grip', !this.disabled);
    if (grip && grip.tabIndex < 0 && !grip.hasAttribute('tabindex')) grip.tabIndex = 0;
  }

  private follow(): void {
    this.place({ x: Number(this.position?.x) || 0, y: Number(this.position?.y) || 0 });
  }

  private press(down: PointerEvent): void {
    const { grip } = this;
    if (this.disabled || down.button || !down.isPrimary) return;
    if (!grip?.contains(down.target as Node) || isFromControl(down, grip)) return;
    const { at: from, position: original } = this;
    const toLayout = translateMatrix(this.element).inverse();
    const moveBy = this.mover();
    const release = trackDrag(down, {
      start: () => this.element.toggleAttribute('data-dragging', true),
      move: (_, x, y) => {
        moveBy(toLayout.transformPoint({ x, y }));
        this.isUnpublished = true;
        if (this.attrs.jnDrag) this.publishSoon();
      },
      end: (cancelled) => {
        this.element.removeAttribute('data-dragging');
        if (!cancelled) return this.finish();
        this.place(from);
        this.digest.run(() => this.publish(original ?? from));
      },
    });
    this.stop?.();
    this.stop = this.onDestroy(release);
  }

  private preventScroll(event: Event): void {
    if (!this.disabled && event.cancelable && this.grip?.contains(event.target as Node))
      event.preventDefault();
  }

  private onKey(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    if (!direction || event.target !== this.grip || this.disabled || hasModifier(event)) return;
    const step = event.shiftKey ? 1 : Number(this.step) || 10;
    event.preventDefault();
    // The arrow gives a direction on the screen, and the step a distance in layout pixels.
    const { x, y } = translateMatrix(this.element)
      .inverse()
      .transformPoint({ x: direction[0], y: direction[1] });
    const factor = step / Math.hypot(x, y);
    this.mover()({ x: x * factor, y: y * factor });
    this.finish();
  }

  private finish(): void {
    this.digest.run(() => {
      const $value = this.toValue();
      this.publish($value);
      this.onEnd?.({ $value });
    });
  }

  private publish(position: Position): void {
    this.isUnpublished = false;
    this.assign('position', position);
    // The caller may put the earlier position back, which no watcher would see as a change.
    this.scope.$evalAsync(() => this.follow());
  }

  /** The caller's object may hold more than `x` and `y`. */
  private toValue(): Position {
    const { position, at } = this;
    if (!isObject(position)) return at;
    const copy = Object.create(Object.getPrototypeOf(position) as object | null) as object;
    return Object.defineProperties(
      copy,
      Object.getOwnPropertyDescriptors({ ...position, ...at }),
    ) as Position;
  }

  /** Measures once, and gives a function that moves the element from where it is now, by layout pixels. */
  private mover(): (change: Point) => void {
    const { at, axis } = this;
    const limit = this.limit();
    const shorten = limit && limiter(this.element, limit);
    const onAxis = ({ x, y }: Point): Point => ({ x: axis === 'y' ? 0 : x, y: axis === 'x' ? 0 : y });
    // Converting pixels leaves noise in the last digits.
    const tidy = (distance: number): number => Math.round(distance * 1e4) / 1e4;
    return (change) => {
      const { x, y } = onAxis(shorten?.(onAxis(change)) ?? change);
      this.place({ x: at.x + tidy(x), y: at.y + tidy(y) });
    };
  }

  private limit(): Limit | undefined {
    const { bounds } = this;
    if (bounds === 'viewport') return bounds;
    if (bounds !== 'parent') return bounds ? requireMatch(this, bounds) : undefined;
    const parent: Element | null = this.element.parentElement;
    // A group is only as large as its shapes, so it would leave them no room.
    return (parent instanceof SVGGElement ? parent.ownerSVGElement : parent) ?? undefined;
  }

  private place(position: Position): void {
    this.at = position;
    this.element.style.translate = `${position.x}px ${position.y}px`;
  }
}
