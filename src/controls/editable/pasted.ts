import { styleOf, textsIn } from './markup';

/** Turns what other programs put on the clipboard into markup that looks the same without its styles. */
export function adaptPasted(root: HTMLElement): void {
  for (const element of root.querySelectorAll('[data-style], [hidden], br.Apple-interchange-newline')) {
    if (element.matches('[hidden], br.Apple-interchange-newline') || styleOf(element, 'display') === 'none')
      element.remove();
  }
  restoreWordLists(root);
  for (const text of textsIn(root)) if (/\n|\t| {2}|^ /.test(text.data) && keepsSpaces(text)) fixSpaces(text);
}

/** Writes a text's line breaks as `<br>`, and the spaces that would collapse as no-break spaces. */
export function fixSpaces(text: Text): void {
  const lines = text.data.split('\n').map((line, index) => {
    const fixed = line.replace(/\t/g, '    ').replace(/ (?= )/g, '\xa0');
    const startsLine = index > 0 || !(text.previousSibling ?? text.parentElement?.previousSibling);
    return startsLine ? fixed.replace(/^ /, '\xa0') : fixed;
  });
  const nodes = text.ownerDocument.createDocumentFragment();
  lines.forEach((line, index) => {
    if (index > 0) nodes.append(text.ownerDocument.createElement('br'));
    nodes.append(line);
  });
  text.replaceWith(nodes);
}

function keepsSpaces(text: Text): boolean {
  if (text.parentElement?.closest('pre')) return false;
  for (let element = text.parentElement; element; element = element.parentElement) {
    const value = styleOf(element, 'white-space-collapse') ?? styleOf(element, 'white-space');
    if (value) return /^(pre|pre-wrap|preserve|break-spaces)$/.test(value);
  }
  return false;
}

/** Word writes each item of a list as a paragraph, with its level in a style and its bullet as text. */
function restoreWordLists(root: HTMLElement): void {
  const page = root.ownerDocument;
  // The lists that are open, from the outermost in.
  let open: { list: Element; level: number }[] = [];
  let lastId: string | undefined;
  for (const paragraph of root.querySelectorAll('p[data-style]')) {
    const [, id, digits] = /^(l\d+) level(\d+)/.exec(styleOf(paragraph, 'mso-list') ?? '') ?? [];
    const marker = [...paragraph.querySelectorAll('span')].find(
      (span) => styleOf(span, 'mso-list') === 'ignore',
    );
    if (!digits || !marker) continue;
    const level = Number(digits);
    if (paragraph.previousElementSibling !== open.at(0)?.list || (id !== lastId && level === 1)) open = [];
    lastId = id;
    open = open.filter((outer) => outer.level <= level);
    if (open.at(-1)?.level !== level) {
      const list = listFor(marker.textContent.trim(), page);
      if (open.length) open.at(-1)?.list.lastElementChild?.append(list);
      else paragraph.before(list);
      open.push({ list, level });
    }
    marker.remove();
    const item = page.createElement('li');
    item.setAttribute('data-style', paragraph.getAttribute('data-style') ?? '');
    item.append(...paragraph.childNodes);
    open.at(-1)?.list.append(item);
    paragraph.remove();
  }
}

function listFor(marker: string, page: Document): Element {
  const count = /^\(?(?:\d+\.)*(\d+(?=[.)]?$)|[a-z]+(?=[.)]$))/i.exec(marker)?.[1];
  const list = page.createElement(count ? 'ol' : 'ul');
  if (Number(count) > 1) list.setAttribute('start', String(count));
  else if (count && /^[ai]$/i.test(count)) list.setAttribute('type', count);
  return list;
}
