import type { PlacedProblem } from '../schema/problems';
import type { SchemaForm } from '../schema/schema-form';
import { pathOf, type Problem } from './definition';
import type { FormNode } from './form-node';
import { PropertyRows } from './property-rows';
import { VariantNode } from './variant';

/** What each form showed last, so that a keystroke touches only the fields whose error has changed. */
const shown = new WeakMap<FormNode, Map<FormNode, Problem>>();

/** Lets a person's change be tried against a schema. */
export function schemaCheckOf(
  schema: SchemaForm,
  form: { readonly model: unknown; onNodesChanged(): void },
): { update(): void; errors(): PlacedProblem[] } {
  return {
    update: () => {
      if (schema.update(form.model)) form.onNodesChanged();
    },
    errors: () => schema.problems(() => []),
  };
}

/** Shows each of a schema's errors at its field, or else at the nearest one around it. Returns whether any counts. */
export function placeProblems(root: FormNode, schema: SchemaForm): boolean {
  const indexes = new Map<FormNode, Map<string | undefined, FormNode>>();
  // With no name: the field for the other properties.
  const childOf = (node: FormNode, name?: string): FormNode | undefined => {
    const index = indexes.get(node) ?? new Map(node.children.map((child) => [nameOf(child), child]));
    indexes.set(node, index);
    const rows = index.get(undefined);
    const child = index.get(name);
    return !child && name !== undefined && rows instanceof PropertyRows
      ? rows.rowFor(name).valueField
      : child;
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
  const place = (node: FormNode, problem: Problem): void => {
    if (!placed.has(node)) placed.set(node, problem);
  };
  for (const problem of schema.problems(chosenAt)) {
    const { nodes, rest } = find(problem.path);
    const node = nodes[nodes.length - 1];
    if (isLocked(node)) continue;
    const rows = nodes[0].parent;
    const name = problem.path.at(-1) ?? '';
    const nameField = rows instanceof PropertyRows && !rest.length && rows.rowFor(name).nameField;
    const undecided = nodes.find((other) => other instanceof VariantNode && !other.variant);
    const unfilled =
      problem.key === 'minItems' && Array.isArray(node.value) && childOf(node, String(node.value.length));
    if (nameField && problem.concerns)
      place(nameField, problem.concerns === 'name' ? problem : { key: 'stray', values: { place: name } });
    else if (undecided && node.type !== 'json') place(undecided, { key: 'required' });
    else if (unfilled) place(unfilled, { key: 'required' });
    else if (!rest.length) place(node, problem);
    else {
      const key = problem.key === 'notAllowed' ? 'stray' : 'inside';
      place(node, { key, values: { place: rest.join('.') } });
    }
  }
  const before = shown.get(root);
  for (const node of before?.keys() ?? [])
    if (!placed.has(node) && node.isShowing) node.setProblem(undefined);
  for (const [node, problem] of placed) if (!isSame(problem, before?.get(node))) node.setProblem(problem);
  shown.set(root, placed);
  return placed.size > 0;
}

/** A person cannot correct a `readOnly` value that came with the model, so its error does not count. */
function isLocked(node: FormNode): boolean {
  const { parent, definition } = node;
  if (!parent) return false;
  if (parent.memory?.edited.has(pathOf(definition)[0])) return false;
  return definition.disabled === true || isLocked(parent);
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
