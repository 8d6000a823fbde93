import { isObject } from '../../core/errors';

/** Twelfths of the row: one number for all but narrow layouts, or one for each width of the layout. */
export type Span = number | Partial<Record<(typeof WIDTHS)[number], number>>;

/** Rows one above another, columns side by side, or one component. An array is short for rows. */
export type LayoutNode =
  | LayoutNode[]
  | {
      /** Keeps a node's instance through any edit. */
      id?: string | number;
      span?: Span;
      rows?: LayoutNode[];
      columns?: LayoutNode[];
      component?: string;
      bindings?: Record<string, unknown>;
    };

export const WIDTHS = ['xs', 'sm', 'md', 'lg'] as const;
const KINDS = ['rows', 'columns', 'component'] as const;

export interface Parts {
  readonly kinds: (typeof KINDS)[number][];
  readonly children: unknown;
  readonly node: Record<string, unknown>;
}

export function partsOf(given: unknown): Parts {
  const node = Array.isArray(given) ? { rows: given } : isObject(given) ? given : {};
  return { node, kinds: KINDS.filter((kind) => node[kind] != null), children: node.rows ?? node.columns };
}

/** What a node's watcher compares: all of the node, and nothing deeper. */
export function shallowValuesOf(given: unknown): unknown[] {
  const { node, kinds, children } = partsOf(given);
  const entries = (value: unknown): unknown[] => (isObject(value) ? Object.entries(value).flat() : [value]);
  return [
    given,
    ...kinds,
    node.component,
    ...entries(node.span),
    node.bindings,
    ...entries(node.bindings),
    ...[children].flat(),
  ];
}

/** Pairs each new node with the old one that it continues: by id, identity, equal content, a shared component, then kind. */
export function matchOldNodes<T extends { readonly given: unknown }>(
  before: readonly T[],
  nodes: readonly unknown[],
): (T | undefined)[] {
  const paired = new Array<T | undefined>(nodes.length).fill(undefined);
  const free = new Set(before);
  const keysBy = (keyOf: (node: unknown) => unknown) => (node: unknown) => [keyOf(node)];
  for (const keysOf of [
    keysBy(idOf),
    keysBy((node) => node),
    keysBy(contentOf),
    componentKeysOf,
    keysBy(kindOf),
  ]) {
    if (!free.size) break;
    const byKey = new Map<unknown, T[]>();
    for (const old of [...free].reverse()) {
      for (const key of keysOf(old.given)) {
        if (key !== undefined)
          byKey
            .set(key, byKey.get(key) ?? [])
            .get(key)
            ?.push(old);
      }
    }
    nodes.forEach((node, index) => {
      if (paired[index]) return;
      // Try the rarest key first, since it is the best evidence of a match.
      const candidates = keysOf(node)
        .map((key) => byKey.get(key) ?? [])
        .sort((a, b) => a.length - b.length);
      for (const olds of candidates) {
        while (!paired[index] && olds.length) {
          const old = olds.pop() as T;
          if (free.delete(old)) paired[index] = old;
        }
      }
    });
  }
  return paired;
}

function idOf(node: unknown): unknown {
  return partsOf(node).node.id;
}

function contentOf(node: unknown): string | undefined {
  let budget = 10_000;
  try {
    return JSON.stringify(node, (_, value: unknown) => (budget-- > 0 ? value : undefined));
  } catch {
    return undefined;
  }
}

/** Identifies a container by the components in it, so that editing one of them does not rebuild the others. */
function componentKeysOf(container: unknown): unknown[] {
  if (idOf(container) !== undefined) return [];
  const leaves = [];
  // The loop adds children to this set. Being a set, it ends even if a node contains itself.
  const nodes = new Set([container]);
  for (const node of nodes) {
    const { children } = partsOf(node);
    if (Array.isArray(children)) for (const child of children) nodes.add(child);
    else if (node !== container) leaves.push(idOf(node) ?? contentOf(node));
  }
  return leaves;
}

function kindOf(given: unknown): unknown {
  const { node, kinds } = partsOf(given);
  return node.id === undefined ? (node.component ?? kinds[0]) : undefined;
}
