/**
 * Groups bare `jn-match` controls that are outside any form. A group is the smallest element that holds at least
 * two of `all`, and of nested groups the outermost counts. Returns the members of the group that `element` is in.
 */
export function neighborsOf(element: Element, all: readonly Element[]): Set<Element> {
  const counts = new Map<Element, number>();
  const ancestorLists = all.map(ancestorsOf);
  for (const ancestor of ancestorLists.flat()) counts.set(ancestor, (counts.get(ancestor) ?? 0) + 1);
  const containers = new Set(
    ancestorLists.map((ancestors) => ancestors.find((ancestor) => (counts.get(ancestor) ?? 0) > 1)),
  );
  const container = ancestorsOf(element)
    .reverse()
    .find((ancestor) => containers.has(ancestor));
  return new Set(all.filter((other) => container?.contains(other)));
}

function ancestorsOf(element: Element): Element[] {
  const ancestors = [];
  for (let node = element.parentElement; node; node = node.parentElement) ancestors.push(node);
  return ancestors;
}
