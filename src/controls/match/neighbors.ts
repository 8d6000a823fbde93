/**
 * Those of `all` that belong with `element` where no form says so: the ones in the smallest element that holds at
 * least two. One that has no such partner joins those around it.
 */
export function neighborsOf(element: Element, all: readonly Element[]): Set<Element> {
  const counts = new Map<Element, number>();
  const lines = all.map(ancestorsOf);
  for (const ancestor of lines.flat()) counts.set(ancestor, (counts.get(ancestor) ?? 0) + 1);
  const boxes = new Set(lines.map((line) => line.find((ancestor) => (counts.get(ancestor) ?? 0) > 1)));
  const box = ancestorsOf(element)
    .reverse()
    .find((ancestor) => boxes.has(ancestor));
  return new Set(all.filter((other) => box?.contains(other)));
}

function ancestorsOf(element: Element): Element[] {
  const ancestors = [];
  for (let node = element.parentElement; node; node = node.parentElement) ancestors.push(node);
  return ancestors;
}
