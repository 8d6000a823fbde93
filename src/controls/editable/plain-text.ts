import { storedToken } from './tokens';

/**
 * The text of edited content, line by line. Not `innerText`, which applies `text-transform` and
 * counts an empty line twice.
 */
export function plainText(root: Node): string {
  let text = '';
  const endLine = (): void => {
    if (text && !text.endsWith('\n')) text += '\n';
  };
  const visit = (node: Node): void => {
    const isBlock = /^(DIV|P)$/.test(node.nodeName);
    if (isBlock) endLine();
    const token = storedToken(node);
    if (token) text += token;
    else if (node instanceof Text) text += node.data;
    else if (node.nodeName === 'BR') text += '\n';
    else node.childNodes.forEach(visit);
    if (isBlock) endLine();
  };
  root.childNodes.forEach(visit);
  // The last line break only holds the caret's line open.
  return text.replace(/\n$/, '');
}
