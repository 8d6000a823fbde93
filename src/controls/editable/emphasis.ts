import { styleOf, textsIn, unwrap } from './markup';

interface Emphasis {
  readonly tag: string;
  /** A selector for the tags that give only this emphasis. */
  readonly tags: string;
  /** A selector for elements that have this emphasis by default, such as headings. */
  readonly implied?: string;
  readonly properties: string[];
  readonly on: RegExp;
  /** Whether an inner element can turn it off, which is not so for lines and raised text. */
  readonly inherits?: boolean;
}

export const BOLD_BY_DEFAULT = 'h1, h2, h3, h4, h5, h6, th';
const LINES = ['text-decoration-line', 'text-decoration'];
const KINDS: Emphasis[] = [
  {
    tag: 'b',
    tags: 'b, strong',
    implied: BOLD_BY_DEFAULT,
    properties: ['font-weight', 'font'],
    on: /(^|\s)(bold|bolder|[6-9]\d\d)(\s|$)/,
    inherits: true,
  },
  {
    tag: 'i',
    tags: 'i, em',
    properties: ['font-style', 'font'],
    on: /(^|\s)(italic|oblique)/,
    inherits: true,
  },
  { tag: 'u', tags: 'u', implied: 'a, ins', properties: LINES, on: /underline/ },
  { tag: 's', tags: 's, strike', implied: 'del', properties: LINES, on: /line-through/ },
  { tag: 'sub', tags: 'sub', properties: ['vertical-align'], on: /^sub$/ },
  { tag: 'sup', tags: 'sup', properties: ['vertical-align'], on: /^super$/ },
];

/** Turns inline styles into tags, since cleaning drops styles. Where a tag and a style disagree, the style wins. */
export function emphasisToTags(root: HTMLElement): void {
  if (!root.querySelector('[data-style]')) return;
  const texts = textsIn(root).filter((text) => !isBetweenBlocks(text));
  for (const kind of KINDS) {
    const emphasized = new Set(texts.filter((text) => hasEmphasis(kind, text.parentElement)));
    for (const element of root.querySelectorAll(kind.tags)) {
      if (
        emphasisInStyle(kind, element) === false ||
        textsIn(element).some((text) => text.data.trim() && !emphasized.has(text))
      )
        renameToSpan(element);
    }
    for (const text of emphasized) {
      if (text.parentElement?.closest(`${kind.tags}, ${kind.implied ?? kind.tag}`)) continue;
      const wrapper = root.ownerDocument.createElement(kind.tag);
      text.replaceWith(wrapper);
      wrapper.append(text);
    }
  }
}

/** Whether the element's inline style turns the emphasis on or off; `undefined` if it does neither. */
function emphasisInStyle({ properties, on }: Emphasis, element: Element): boolean | undefined {
  const value = properties.map((property) => styleOf(element, property)).find(Boolean);
  return value === undefined || /^(inherit|unset|revert|var\()/.test(value) ? undefined : on.test(value);
}

function hasEmphasis(kind: Emphasis, element: Element | null): boolean {
  for (; element; element = element.parentElement) {
    const isOn = emphasisInStyle(kind, element) ?? (element.matches(kind.tags) || undefined);
    if (isOn || (isOn === false && kind.inherits)) return isOn;
  }
  return false;
}

function isBetweenBlocks(text: Text): boolean {
  const around = [text.previousSibling, text.nextSibling];
  return (
    !text.data.trim() && around.some((node) => /^(P|DIV|H\d|[OUD]L|LI|T[A-Z]+)$/.test(node?.nodeName ?? ''))
  );
}

/** The element's other styles and attributes still apply to its content. */
function renameToSpan(element: Element): void {
  const span = element.ownerDocument.createElement('span');
  for (const { name, value } of element.attributes)
    if (/^(data-style|lang|dir|title)$/.test(name)) span.setAttribute(name, value);
  element.replaceWith(span);
  span.append(element);
  unwrap(element);
}
