import { setAttributes, setText } from '../../core/helpers/dom';
import { toText } from '../../core/text';
import { textsIn } from './markup';

/** The value to show for each token, by its name. */
export type TokenValues = Record<string, unknown>;

const TOKEN = /\{\{([^{}\r\n]+)\}\}/g;
const ATTRIBUTE = 'data-jn-token';
const SELECTOR = `[${ATTRIBUTE}]`;

/** The tokens in a text that have a value. A name is only ever looked up, never evaluated. */
export function findTokens(text: string, values: TokenValues): RegExpExecArray[] {
  return [...text.matchAll(TOKEN)].filter(([, name]) => Object.hasOwn(values, name.trim()));
}

/** How a token's element is stored. Nothing for any other node. */
export function storedToken(node: Node): string | undefined {
  const name = node instanceof Element ? node.getAttribute(ATTRIBUTE) : null;
  return name === null ? undefined : `{{${name}}}`;
}

export function tokensIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll(SELECTOR)];
}

export function tokenAround(node: Node): Element | undefined {
  return (node instanceof Element ? node : node.parentElement)?.closest(SELECTOR) ?? undefined;
}

export function textToTokens(root: Element, values: TokenValues): void {
  if (!root.textContent.includes('{{')) return;
  root.normalize();
  for (const text of textsIn(root)) {
    for (const { 0: whole, 1: name, index } of findTokens(text.data, values).reverse()) {
      // When Chromium joins paragraphs, it drops a `span` around all of one's text, but keeps an `a`.
      const token = root.ownerDocument.createElement(text.parentElement?.closest('a') ? 'span' : 'a');
      token.setAttribute(ATTRIBUTE, name);
      text.after(token, text.data.slice(index + whole.length));
      text.deleteData(index, text.length);
    }
  }
  root.normalize();
  showTokenValues(root, values);
}

/** A parser would end a link at a token inside it, since both are `a` elements. */
export function withoutTokenLinks(html: string): string {
  return html.replace(/<a( (?:[^>]* )?data-jn-token="[^]*?)<\/a>/g, '<span$1</span>');
}

export function tokensToText(root: ParentNode): void {
  for (const token of tokensIn(root)) token.replaceWith(storedToken(token) ?? '');
}

/** Chromium inserts an element that is not editable outside its paragraph, so tokens are locked once in place. */
export function lockTokens(root: ParentNode): void {
  for (const token of tokensIn(root)) setAttributes(token, { contenteditable: 'false' });
}

/** A token without a value shows its name, so that it can still be seen and deleted. */
export function showTokenValues(root: ParentNode, values: TokenValues): void {
  for (const token of tokensIn(root)) {
    const name = token.getAttribute(ATTRIBUTE)?.trim() ?? '';
    const value = Object.hasOwn(values, name) ? toText(values[name]) : '';
    setText(token, value.trim() ? value : name);
  }
}
