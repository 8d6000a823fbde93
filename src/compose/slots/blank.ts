/** The elements of slots and outlets, and whether each is a named slot. */
const placeholders = new WeakMap<Node, boolean>();

export function markPlaceholder(element: Node, named: boolean): void {
  placeholders.set(element, named);
}

/** Whether nothing inside the element shows. */
export function isEmpty(element: Node): boolean {
  for (let child = element.firstChild; child; child = child.nextSibling) if (!isBlank(child)) return false;
  return true;
}

/** Whether the node shows nothing. An ordinary element counts as something, since CSS can make it an icon. */
export function isBlank(node: Node): boolean {
  if (!(node instanceof Element)) return !(node instanceof Text && node.data.trim());
  if (node.matches('[hidden], .ng-hide')) return true;
  return (placeholders.has(node) || isSlotTag(node)) && isEmpty(node);
}

/** A tag such as `<card-title>`, which is only there to address a named slot. */
function isSlotTag(element: Element): boolean {
  const madeUp = element.localName.includes('-') || element instanceof HTMLUnknownElement;
  return madeUp && !element.shadowRoot && !!placeholders.get(element.parentNode as Node);
}

const SHOWS_WITHOUT_TEXT = 'img, svg, canvas, video, audio, iframe, object, input, select, textarea, button';

/** Whether any text shows inside the element. A picture or a control counts as text does. */
export function hasText(element: Element): boolean {
  return [...element.childNodes].some((node) => {
    if (!(node instanceof Element)) return !isBlank(node);
    if (node.matches('[hidden], .ng-hide, script, style, template, [type=hidden]')) return false;
    return node.matches(SHOWS_WITHOUT_TEXT) || hasText(node);
  });
}
