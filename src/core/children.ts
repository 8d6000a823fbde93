import type { Directive } from './directive';
import type { Undo } from './types';

export interface Child {
  readonly element: Node;
  onDestroy(cleanup: () => void): Undo;
}

/** A parent's children, in document order, however and whenever they linked. */
export class Children<T extends Child> {
  private readonly members = new Map<Node, T>();
  private readonly observer = new MutationObserver(() => this.invalidateOrder());
  private readonly observed = new WeakSet<Node>();
  private readonly scheduleOnChange: () => void;
  private sorted: T[] | undefined = [];
  private lastReported: readonly T[] = [];
  private touched = false;

  /** `onChange` is called at most once a digest, when a child was added, removed or moved, or after `touch()`. */
  constructor(
    private readonly owner: Directive,
    private readonly onChange?: (children: readonly T[]) => void,
  ) {
    this.scheduleOnChange = owner.perDigest(() => this.reportChanges());
    // ng-repeat moves rows without any event. Reading the observer's records is cheap while nothing has moved.
    owner.watch(() => this.checkMoves());
    owner.onDestroy(() => this.observer.disconnect());
  }

  get items(): readonly T[] {
    this.checkMoves();
    return (this.sorted ??= this.sort());
  }

  /** Adds a child until it is destroyed. Returns a function that removes it sooner. */
  add(child: T): Undo {
    this.members.set(child.element, child);
    this.invalidateOrder();
    return child.onDestroy(() => {
      this.members.delete(child.element);
      this.invalidateOrder();
    });
  }

  /** Has `onChange` called after this digest, for instance because a child's label has changed. */
  touch(): void {
    this.touched = true;
    this.scheduleOnChange();
  }

  private checkMoves(): void {
    if (this.observer.takeRecords().length) this.invalidateOrder();
  }

  private invalidateOrder(): void {
    this.sorted = undefined;
    this.scheduleOnChange();
  }

  private reportChanges(): void {
    const { items, lastReported, touched } = this;
    this.lastReported = items;
    this.touched = false;
    if (
      touched ||
      items.length !== lastReported.length ||
      items.some((child, index) => child !== lastReported[index])
    ) {
      this.onChange?.(items);
    }
  }

  /** Sorts by one walk over the children's ancestors, since `compareDocumentPosition` would scan siblings for every pair. */
  private sort(): T[] {
    const { element: own, destroyed } = this.owner;
    // With `transclude = 'element'`, the children follow the owner's comment.
    const root = own.nodeType === Node.COMMENT_NODE ? (own.parentNode ?? own) : own;
    const ancestors = new Set<Node>();
    for (const element of this.members.keys()) {
      for (let node = element.parentNode; node && !ancestors.has(node); node = node.parentNode) {
        ancestors.add(node);
        if (node === root) break;
      }
    }
    const sorted: T[] = [];
    const visit = (node: Node): void => {
      const child = this.members.get(node);
      if (child) sorted.push(child);
      if (!ancestors.has(node)) return;
      if (!this.observed.has(node) && !destroyed) {
        this.observed.add(node);
        this.observer.observe(node, { childList: true });
      }
      for (let next = node.firstChild; next; next = next.nextSibling) visit(next);
    };
    visit(root);
    // A child that is detached for now may be attached anywhere below the root, so observe the whole subtree.
    if (!destroyed)
      this.observer.observe(root, { childList: true, subtree: sorted.length < this.members.size });
    return sorted;
  }
}
