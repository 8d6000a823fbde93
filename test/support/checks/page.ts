const containers = () => [document.documentElement, document.head, document.body];

/** Notes the page around the views. The function returned describes what differs, and puts it back. */
export function rememberPage() {
  const before = containers().map((element) => ({
    element,
    children: new Set(element.childNodes),
    attributes: attributesOf(element),
  }));

  return () =>
    before.flatMap(({ element, children, attributes }) => {
      const strays = [...element.childNodes].filter((node) => !children.has(node));
      const now = attributesOf(element);
      const changed = Object.keys({ ...attributes, ...now }).filter((name) => now[name] !== attributes[name]);
      strays.forEach((node) => node.remove());
      for (const name of changed) {
        if (name in attributes) element.setAttribute(name, attributes[name]);
        else element.removeAttribute(name);
      }
      return [
        ...strays.map((node) => `Leak: ${markupOf(node)} was left in <${element.localName}>`),
        ...changed.map((name) => `Leak: <${element.localName}> was left with ${name}="${now[name] ?? ''}"`),
      ];
    });
}

/** An empty `class` or `style` is what undoing one leaves, and means the same as none. */
function attributesOf(element: Element) {
  const meaningful = [...element.attributes].filter(
    ({ name, value }) => value || !/^(class|style)$/.test(name),
  );
  return Object.fromEntries(meaningful.map(({ name, value }) => [name, value]));
}

const markupOf = (node: Node) => (node instanceof Element ? node.outerHTML.slice(0, 120) : node.nodeName);
