import { isObject, show } from '../../core/errors';
import { toText } from '../../core/text';
import type { Reader } from '../../interaction/paths';
import { MAX_ITEMS } from '../items';
import { sameItems } from '../../core/helpers/same';
import type { Shape } from './shape';

/** A node's place in the whole tree. */
export interface Entry {
  readonly node: unknown;
  readonly id: unknown;
  readonly key: unknown;
  readonly parent: Entry | undefined;
  readonly level: number;
  /** Its position in `entries`; its descendants follow it, up to `end`. */
  readonly order: number;
  end: number;
  /** Whether the node has an array of children, even an empty one, as opposed to loading them. */
  readonly hasOwnList: boolean;
}

export class OutlineError extends Error {
  constructor(
    readonly code: 'duplicate-id' | 'tree-cycle' | 'too-many-items',
    problem: string,
  ) {
    super(problem);
  }
}

/** `1` and `"1"` are the same key. A node without an id is its own key. */
export function keyOf(id: unknown, node?: unknown): unknown {
  if (id == null) return node;
  return isObject(id) ? id : toText(id);
}

/** All the nodes of a tree in document order, read without recursion. */
export class Outline {
  readonly entries: Entry[] = [];
  readonly byKey = new Map<unknown, Entry>();
  /** Flat nodes whose parent is missing. */
  readonly orphans: unknown[] = [];
  /** Why the nodes do not form a tree. The entries then stop there, and serve only to notice a change. */
  readonly fault?: OutlineError;

  private readonly nodes: readonly unknown[];
  /**
   * For each node: itself, its id, and then its parent's id, or else the number of its children and each of them.
   * Every digest compares this, so it is one flat array.
   */
  private readonly structure: unknown[] = [];

  constructor(
    nodes: readonly unknown[],
    private readonly shape: Shape,
    loaded: ReadonlyMap<unknown, readonly unknown[]> = new Map(),
  ) {
    this.nodes = Array.from(nodes);
    try {
      const groups = shape.parent ? this.groupByParent(shape.parent) : undefined;
      this.walk(groups ? (groups.get(undefined) ?? []) : nodes, groups, loaded);
      if (shape.parent) this.checkForCycles(shape.parent);
    } catch (error) {
      if (!(error instanceof OutlineError)) throw error;
      this.fault = error;
    }
  }

  /** Whether the nodes still have this structure. */
  matches(nodes: readonly unknown[]): boolean {
    if (!sameItems(nodes, this.nodes)) return false;
    const { structure } = this;
    const { id, children, parent } = this.shape;
    for (let at = 0; at < structure.length;) {
      const node = structure[at++];
      if (differ(id(node), structure[at++])) return false;
      if (parent) {
        if (differ(parent(node), structure[at++])) return false;
        continue;
      }
      const own = children(node);
      const count = Array.isArray(own) ? own.length : -1;
      if (count !== structure[at++]) return false;
      for (let index = 0; index < count; index++)
        if (differ((own as unknown[])[index], structure[at++])) return false;
    }
    return true;
  }

  childrenOf(parent: Entry | undefined): Entry[] {
    const children: Entry[] = [];
    const end = parent?.end ?? this.entries.length;
    for (let order = parent ? parent.order + 1 : 0; order < end; order = this.entries[order].end) {
      children.push(this.entries[order]);
    }
    return children;
  }

  /** The children of each key among flat nodes. The roots are under `undefined`. */
  private groupByParent(parentOf: Reader): Map<unknown, unknown[]> {
    const { nodes, shape } = this;
    const keys = new Set<unknown>();
    for (const node of nodes) this.structure.push(node, shape.id(node), parentOf(node));
    for (const node of nodes) {
      const key = keyOf(shape.id(node), node);
      if (keys.has(key)) throw duplicate(shape.id(node));
      keys.add(key);
    }
    const groups = new Map<unknown, unknown[]>();
    for (const node of nodes) {
      let parent = keyOf(parentOf(node));
      if (parent === '' || !keys.has(parent)) {
        if (parent !== undefined && parent !== '' && parent !== '0') this.orphans.push(node);
        parent = undefined;
      }
      const group = groups.get(parent) ?? [];
      groups.set(parent, group);
      group.push(node);
    }
    return groups;
  }

  private walk(
    roots: readonly unknown[],
    groups: Map<unknown, unknown[]> | undefined,
    loaded: ReadonlyMap<unknown, readonly unknown[]>,
  ): void {
    const { entries, byKey, shape } = this;
    const stack: { parent?: Entry; nodes: readonly unknown[]; next: number }[] = [{ nodes: roots, next: 0 }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { parent } = top;
      if (top.next === top.nodes.length) {
        if (parent) parent.end = entries.length;
        stack.pop();
        continue;
      }
      const node = top.nodes[top.next++];
      const id = shape.id(node);
      const key = keyOf(id, node);
      const children = groups ? groups.get(key) : shape.children(node);
      const own = Array.isArray(children) ? (children as unknown[]) : undefined;
      if (!groups) {
        this.structure.push(node, id, own?.length ?? -1);
        if (own) for (const child of own) this.structure.push(child);
      }
      const sameKey = byKey.get(key);
      if (sameKey) {
        const isOwnAncestor = sameKey.node === node && stack.some((frame) => frame.parent === sameKey);
        throw isOwnAncestor ? cycle([id, id]) : duplicate(id);
      }
      if (entries.length === MAX_ITEMS) {
        throw new OutlineError(
          'too-many-items',
          `got more than ${MAX_ITEMS} nodes. Load children on demand.`,
        );
      }
      const order = entries.length;
      const entry = { node, id, key, parent, level: stack.length, order, end: order + 1, hasOwnList: !!own };
      entries.push(entry);
      byKey.set(key, entry);
      const nodes = own?.length ? own : loaded.get(key);
      if (nodes?.length) stack.push({ parent: entry, nodes, next: 0 });
    }
  }

  /** A flat node that no root leads to has a cycle above it. */
  private checkForCycles(parentOf: Reader): void {
    const { nodes, shape, byKey } = this;
    const unreached = new Map(nodes.map((node) => [keyOf(shape.id(node), node), node]));
    for (const key of byKey.keys()) unreached.delete(key);
    if (!unreached.size) return;
    const path = new Set<unknown>();
    let [key] = unreached.keys();
    while (!path.has(key)) {
      path.add(key);
      key = keyOf(parentOf(unreached.get(key)));
    }
    const keys = [...path];
    throw cycle([...keys.slice(keys.indexOf(key)), key]);
  }
}

function differ(now: unknown, before: unknown): boolean {
  return now !== before && !Object.is(now, before);
}

function duplicate(id: unknown): OutlineError {
  return new OutlineError('duplicate-id', `has two nodes with the id ${show(id)}. Make ids unique.`);
}

function cycle(ids: unknown[]): OutlineError {
  return new OutlineError(
    'tree-cycle',
    `has a node inside itself: ${ids.slice(0, 10).map(show).join(' → ')}. Break the cycle.`,
  );
}
