import type { Position } from '../position/position';

interface Use {
  readonly container: JQLite;
  readonly name: string;
}

/** Keeps a class such as `modal-open` on a container for as long as any modal asks for it. */
export class OpenedClasses {
  private readonly uses = new Set<Use>();
  /** The inline padding that a container had, by container. */
  private readonly paddings = new Map<HTMLElement, string>();

  constructor(private readonly position: Position) {}

  /** Returns a way to take it back. */
  add(container: JQLite, name: string): () => void {
    const use = { container, name };
    if (!this.usesOf(container).length) this.padForScrollbar(container[0]);
    this.uses.add(use);
    container.addClass(name);
    return () => {
      this.uses.delete(use);
      const remaining = this.usesOf(container);
      container.removeClass(name);
      for (const other of remaining) container.addClass(other.name);
      if (!remaining.length) this.restorePadding(container[0]);
    };
  }

  private usesOf(container: JQLite): Use[] {
    return [...this.uses].filter((use) => use.container[0] === container[0]);
  }

  /** The class hides the scrollbar, and the page would shift into its place. */
  private padForScrollbar(container: HTMLElement): void {
    const { heightOverflow, scrollbarWidth, right } = this.position.scrollbarPadding(container);
    if (!heightOverflow || !scrollbarWidth) return;
    this.paddings.set(container, container.style.paddingRight);
    container.style.paddingRight = `${right}px`;
  }

  private restorePadding(container: HTMLElement): void {
    const padding = this.paddings.get(container);
    if (this.paddings.delete(container)) container.style.paddingRight = padding ?? '';
  }
}
