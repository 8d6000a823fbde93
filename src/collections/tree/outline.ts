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

/** `1` and `"1"` are the same key. A node without an id is its own. */
export function keyOf(id: unknown, node?: unknown): unknown {
  return id == null ? node : isObject(id) ? id : toText(id);
}

/** All the nodes of a tree in document order, read without recursion. */
export class Outline {
  readonly entries: Entry[] = [];
  readonly byKey = new Map<unknown, Entry>();
  /** Flat nodes whose parent is missing. */
  readonly orphans: unknown[] = [];
  /** What made the nodes no tree. The entries then stop there, and serve only to notice a change. */
  readonly fault?: OutlineError;

  private readonly nodes: readonly unknown[];
  /**
   * For each node: itself, its id, and then its parent's id, or else the number of its children and each of them.
   * Every digest compares this, so it is one flat array.
   */
  private readonly read: unknown[] = [];

  constructor(
    nodes: readonly unknown[],
    private readonly shape: Shape,
    loaded: ReadonlyMap<unknown, readonly unknown[]> = new Map(),
  ) {
    this.nodes = Array.from(nodes);
    try {
      const groups = shape.parent ? this.group(shape.parent) : undefined;
      this.walk(groups ? (groups.get(undefined) ?? []) : nodes, groups, loaded);
      if (shape.parent) this.checkReached(shape.parent);
    } catch (error) {
      if (!(error instanceof OutlineError)) throw error;
      this.fault = error;
    }
  }

  /** Whether the nodes still have this structure. */
  matches(nodes: readonly unknown[]): boolean {
    if (!sameItems(nodes, this.nodes)) return false;
    const { read } = this;
    const { id, children, parent } = this.shape;
    for (let at = 0; at < read.length;) {
      const node = read[at++];
      if (differ(id(node), read[at++])) return false;
      if (parent) {
        if (differ(parent(node), read[at++])) return false;
        continue;
      }
      const own = children(node);
      const count = Array.isArray(own) ? own.length : -1;
      if (count !== read[at++]) return false;
      for (let index = 0; index < count; index++)
        if (differ((own as unknown[])[index], read[at++])) return false;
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

  private group(parentOf: Reader): Map<unknown, unknown[]> {
    const { nodes, shape } = this;
    const keys = new Set<unknown>();
    for (const node of nodes) this.read.push(node, shape.id(node), parentOf(node));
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
        this.read.push(node, id, own?.length ?? -1);
        if (own) for (const child of own) this.read.push(child);
      }
      const twin = byKey.get(key);
      if (twin)
        throw twin.node === node && stack.some((frame) => frame.parent === twin)
          ? cycle([id, id])
          : duplicate(id);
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
  private checkReached(parentOf: Reader): void {
    const { nodes, shape, byKey } = this;
    const lost = new Map(nodes.map((node) => [keyOf(shape.id(node), node), node]));
    for (const key of byKey.keys()) lost.delete(key);
    if (!lost.size) return;
    const path = new Set<unknown>();
    let [key] = lost.keys();
    for (; !path.has(key); key = keyOf(parentOf(lost.get(key)))) path.add(key);
    throw cycle([...[...path].slice([...path].indexOf(key)), key]);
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
