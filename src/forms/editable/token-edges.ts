import { edit, selectionIn } from './editing';
import { lockTokens, tokensIn } from './tokens';

const INLINE_ENDS = 'br, img, hr, p, div, li, td, th, dt, dd, blockquote, pre, h1, h2, h3, h4, h5, h6';

/** The token that touches one end of `range`, on the same line. */
export function tokenBeside(root: Element, range: Range, isForward: boolean): Element | undefined {
  const gap = range.cloneRange();
  gap.collapse(!isForward);
  const tokens = tokensIn(root);
  const after = tokens.findIndex((token) => gap.comparePoint(token, 0) > 0);
  const token = tokens[(after < 0 ? tokens.length : after) - Number(!isForward)] as Element | undefined;
  if (!token) return undefined;
  if (isForward) gap.setEndBefore(token);
  else gap.setStartAfter(token);
  return gap.toString() || gap.cloneContents().querySelector(INLINE_ENDS) ? undefined : token;
}

export function placeCaretBeside(token: Element, isAfter: boolean): void {
  const place = new Range();
  place.selectNode(token);
  getSelection()?.collapse(place.startContainer, isAfter ? place.endOffset : place.startOffset);
}

/** Beside a locked token, browsers delete the wrong line break or reorder the text, so tokens are unlocked for it. */
export function deleteUnlocked(root: Element, isForward: boolean): void {
  for (const token of tokensIn(root)) token.removeAttribute('contenteditable');
  edit(isForward ? 'forwardDelete' : 'delete');
  lockTokens(root);
}

/** Chromium takes a line that starts with a token for an empty one, and holds it open with a second break. */
export function removeBreakBefore(root: Element, token: Element): void {
  const filler = token.previousSibling;
  const isBreak = filler?.nodeName === 'BR' || (filler instanceof Text && filler.data === '\n');
  if (filler && isBreak && (selectionIn(root)?.comparePoint(filler, 0) ?? -1) >= 0) filler.remove();
  placeCaretBeside(token, false);
}
