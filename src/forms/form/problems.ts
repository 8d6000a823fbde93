import type { SchemaForm } from '../schema/schema-form';
import { pathOf } from './definition';
import type { FormNode, Problem } from './form-node';
import { VariantNode } from './variant';

/** What each form showed last, so that a keystroke touches only the fields whose error has changed. */
const shown = new WeakMap<FormNode, Map<FormNode, Problem>>();

/** Shows each of a schema's errors at its field, or else at the nearest one around it. */
export function placeProblems(root: FormNode, schema: SchemaForm): void {
  const indexes = new Map<FormNode, Map<string | undefined, FormNode>>();
  // With no name: the field for the other properties.
  const childOf = (node: FormNode, name?: string): FormNode | undefined => {
    const index = indexes.get(node) ?? new Map(node.children.map((child) => [nameOf(child), child]));
    indexes.set(node, index);
    return index.get(name);
  };
  /** The fields that show the value at the path, outermost first, or else the nearest value around it. */
  const find = (path: readonly string[]): { nodes: FormNode[]; rest: readonly string[] } => {
    let nodes = layersOf(root);
    for (const [depth, name] of path.entries()) {
      const child = childOf(nodes[nodes.length - 1], name);
      if (!child) return { nodes, rest: path.slice(depth) };
      nodes = layersOf(child);
    }
    return { nodes, rest: [] };
  };
  const chosenAt = (path: string[]): unknown[] =>
    find(path).nodes.map((node) => node instanceof VariantNode && node.variant?.source);

  const placed = new Map<FormNode, Problem>();
  const place = (node: FormNode, problem: Problem): unknown => placed.has(node) || placed.set(node, problem);
  for (const problem of schema.problems(chosenAt)) {
    const { nodes, rest } = find(problem.path);
    const node = nodes[nodes.length - 1];
    const undecided = nodes.find((other) => other instanceof VariantNode && !other.variant);
    const unfilled =
      problem.key === 'minItems' && Array.isArray(node.value) && childOf(node, String(node.value.length));
    if (undecided && node.type !== 'json') place(undecided, { key: 'required' });
    else if (unfilled) place(unfilled, { key: 'required' });
    else if (!rest.length) place(node, problem);
    else {
      const key = problem.key === 'notAllowed' ? 'stray' : 'inside';
      place(childOf(node) ?? node, { key, values: { place: rest.join('.') } });
    }
  }
  const before = shown.get(root);
  for (const node of before?.keys() ?? [])
    if (!placed.has(node) && node.isShowing) node.setProblem(undefined);
  for (const [node, problem] of placed) if (!isSame(problem, before?.get(node))) node.setProblem(problem);
  shown.set(root, placed);
}

function nameOf({ index, definition }: FormNode): string | undefined {
  return index?.toString() ?? pathOf(definition).at(0);
}

/** A variant and its child show the same value. */
function layersOf(node: FormNode): FormNode[] {
  return node instanceof VariantNode ? [node, ...node.children.flatMap(layersOf)] : [node];
}

function isSame({ key, values }: Problem, other?: Problem): boolean {
  return key === other?.key && values?.limit === other.values?.limit && values?.place === other.values?.place;
}
