import type { SchemaForm } from '../schema/schema-form';
import type { FormNode, Problem } from './form-node';
import { VariantNode } from './variant';

/** Shows each of a schema's errors at its field, or else at the nearest one around it. */
export function placeProblems(root: FormNode, schema: SchemaForm): void {
  const nodes: FormNode[] = [];
  const byPath = new Map<string, FormNode>();
  const others = new Map<string, FormNode>();
  const choices = new Map<string, number>();
  const visit = (node: FormNode): void => {
    if (!node.isShowing) return;
    const path = JSON.stringify(node.path);
    nodes.push(node);
    (node.definition.adapted?.lens ? others : byPath).set(path, node);
    if (node instanceof VariantNode && node.chosen >= 0 && !choices.has(path)) choices.set(path, node.chosen);
    node.children.forEach(visit);
  };
  visit(root);
  const placed = new Map<FormNode, Problem>();
  for (const { path, ...problem } of schema.problems((at) => choices.get(JSON.stringify(at)))) {
    let node = byPath.get(JSON.stringify(path));
    for (let length = path.length - 1; !node && length >= 0; length--) {
      const above = JSON.stringify(path.slice(0, length));
      node = others.get(above) ?? byPath.get(above);
    }
    if (!placed.has(node ?? root)) placed.set(node ?? root, problem);
  }
  for (const node of nodes) node.setProblem(placed.get(node));
}
