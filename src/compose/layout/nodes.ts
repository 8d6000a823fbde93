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
export function surfaceOf(given: unknown): unknown[] {
  const { node, kinds, children } = partsOf(given);
  const entries = (value: unknown): unknown[] => (isObject(value) ? Object.entries(value).flat() : [value]);
  return [
    given,
    ...kinds,
    node.component,
    ...entries(node.span),
    ...entries(node.bindings),
    ...[children].flat(),
  ];
}

/** Pairs each new node with the old one that it continues: by id, identity, equal content, then by kind. */
export function pair<T extends { readonly given: unknown }>(
  before: readonly T[],
  nodes: readonly unknown[],
): (T | undefined)[] {
  const paired = new Array<T | undefined>(nodes.length).fill(undefined);
  const free = new Set(before);
  for (const keyOf of [idOf, (node: unknown) => node, contentOf, shapeOf, kindOf]) {
    if (!free.size) break;
    const byKey = new Map<unknown, T[]>();
    for (const old of [...free].reverse()) {
      const key = keyOf(old.given);
      byKey
        .set(key, byKey.get(key) ?? [])
        .get(key)
        ?.push(old);
    }
    nodes.forEach((node, index) => {
      const key = paired[index] ? undefined : keyOf(node);
      const old = key === undefined ? undefined : byKey.get(key)?.pop();
      if (old && free.delete(old)) paired[index] = old;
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

/** A container is known by the first thing in it, so that an edit further on does not lose it. */
function shapeOf(node: unknown): string | undefined {
  const { children } = partsOf(node);
  return Array.isArray(children) && idOf(node) === undefined ? contentOf(children[0]) : undefined;
}

function kindOf(given: unknown): unknown {
  const { node, kinds } = partsOf(given);
  return node.id === undefined ? (node.component ?? kinds[0]) : undefined;
}
