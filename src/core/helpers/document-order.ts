/**
 * Sorts items by where their elements stand in the document. It makes one walk over the elements' ancestors,
 * since `compareDocumentPosition` would scan siblings for every pair.
 */
export function inDocumentOrder<T>(items: readonly T[], elementOf: (item: T) => Node): T[] {
  if (items.length < 2) return [...items];
  const itemsByNode = new Map<Node, T[]>();
  const ancestors = new Set<Node>();
  // An element that is not in the document has a root of its own.
  const roots = new Set<Node>();
  for (const item of items) {
    let node = elementOf(item);
    itemsByNode.set(node, [...(itemsByNode.get(node) ?? []), item]);
    while (node.parentNode && !ancestors.has(node.parentNode)) {
      node = node.parentNode;
      ancestors.add(node);
    }
    if (!node.parentNode) roots.add(node);
  }
  const sorted: T[] = [];
  const visit = (node: Node): void => {
    sorted.push(...(itemsByNode.get(node) ?? []));
    if (!ancestors.has(node)) return;
    for (let child = node.firstChild; child; child = child.nextSibling) visit(child);
  };
  roots.forEach(visit);
  return sorted;
}
