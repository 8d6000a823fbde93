import { type Bindings, Directive, type Undo } from '../../core';
import { trackDrag } from '../../interaction/drag';
import { isFromControl } from '../../interaction/focusable';
import { hasModifier } from '../../interaction/keys';
import { requireMatch } from '../target';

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

  /** Two-way: `{x, y}`, in pixels from where the element would be. */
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
  private readonly publishSoon = this.perFrame(() => this.assign('position', this.at));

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
    const from = this.at;
    const moveBy = this.mover();
    const release = trackDrag(down, {
      start: () => this.element.toggleAttribute('data-dragging', true),
      move: (_, dx, dy) => {
        moveBy(dx, dy);
        if (this.attrs.jnDrag) this.publishSoon();
      },
      end: (cancelled) => {
        this.element.removeAttribute('data-dragging');
        if (cancelled) this.place(from);
        this.finish(cancelled);
      },
    });
    this.stop?.();
    this.stop = this.onDestroy(release);
  }

  private onKey(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    if (!direction || event.target !== this.grip || this.disabled || hasModifier(event)) return;
    const step = event.shiftKey ? 1 : Number(this.step) || 10;
    event.preventDefault();
    this.mover()(direction[0] * step, direction[1] * step);
    this.finish(false);
  }

  private finish(cancelled: boolean): void {
    this.digest.run(() => {
      this.assign('position', this.at);
      // The caller may put the earlier position back, which no watcher would see as a change.
      this.scope.$evalAsync(() => this.follow());
      if (!cancelled) this.onEnd?.({ $value: this.at });
    });
  }

  /** Measures once, and gives a function that moves the element from where it is now. */
  private mover(): (dx: number, dy: number) => void {
    const { at, axis } = this;
    const own = this.element.getBoundingClientRect();
    const limit = this.limit();
    const clamp = (change: number, least: number, most: number): number =>
      Math.max(least, Math.min(change, most));
    return (dx, dy) =>
      this.place({
        x: at.x + (axis === 'y' ? 0 : limit ? clamp(dx, limit.left - own.left, limit.right - own.right) : dx),
        y: at.y + (axis === 'x' ? 0 : limit ? clamp(dy, limit.top - own.top, limit.bottom - own.bottom) : dy),
      });
  }

  private limit(): DOMRect | undefined {
    const { bounds, element } = this;
    const page = document.documentElement;
    if (bounds === 'viewport') return new DOMRect(0, 0, page.clientWidth, page.clientHeight);
    const box = bounds === 'parent' ? element.parentElement : bounds && requireMatch(this, bounds);
    if (!box) return undefined;
    const { left, top } = box.getBoundingClientRect();
    return new DOMRect(left + box.clientLeft, top + box.clientTop, box.clientWidth, box.clientHeight);
  }

  private place(position: Position): void {
    this.at = position;
    this.element.style.translate = `${position.x}px ${position.y}px`;
  }
}
