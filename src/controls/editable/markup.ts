/** A start or end tag. A `>` in a quoted value does not end it. */
export const TAG = /(<\/?[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?)/gi;
const ATTRIBUTE = /([^\s"'/=>]+)(\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/g;

/**
 * Parses into a document where nothing loads or runs. Merely parsing a style or a handler is reported under a
 * strict CSP, so those are renamed first: `style` becomes `data-style`.
 */
export function parseInert(html: string): HTMLElement {
  const renamed = html.replace(TAG, (tag) =>
    tag
      .replace(/^<(\/?)style\b/i, '<$1noframes')
      .replace(ATTRIBUTE, (whole, name: string) =>
        /^(style|on[a-z]+)$/i.test(name) ? `data-${whole}` : whole,
      ),
  );
  return new DOMParser().parseFromString(`<!doctype html><body>${renamed}`, 'text/html').body;
}

/** The markup of a node's children, such that parsing it gives those children again. */
export function serialize(root: Element): string {
  // A parser drops one line break after `<pre>`.
  return root.innerHTML.replace(TAG, (tag, _, at: number, html: string) =>
    /^<pre\b/.test(tag) && html[at + tag.length] === '\n' ? `${tag}\n` : tag,
  );
}

export function escapeText(text: string): string {
  return text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;').replace(/\xa0/g, '&nbsp;');
}

export function textsIn(root: Node): Text[] {
  return nodesIn(root, NodeFilter.SHOW_TEXT) as Text[];
}

export function nodesIn(root: Node, kinds: number): ChildNode[] {
  const walker = document.createTreeWalker(root, kinds);
  const nodes: ChildNode[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as ChildNode);
  return nodes;
}

export function unwrap(element: Element): void {
  while (element.firstChild) element.before(element.firstChild);
  element.remove();
}

/** One property of the inline style that `parseInert` set aside. */
export function styleOf(element: Element, property: string): string | undefined {
  const style = element.getAttribute('data-style')?.toLowerCase();
  if (!style?.includes(property)) return undefined;
  const declarations = style.split(';').map((declaration) => declaration.split(':'));
  return declarations
    .filter(([name]) => name.trim() === property)
    .at(-1)
    ?.at(1)
    ?.replace('!important', '')
    .trim();
}
