import { create } from '../../core/helpers/dom';
import { hasLineBreaks, readLines, showLines } from '../../values/lines';
import { clean, cleanHtml, cleanPasted } from './clean';
import { serialize } from './markup';
import { fixSpaces } from './pasted';
import { plainText } from './plain-text';
import { hasNoBreakSpace, withPlainSpaces } from './spaces';
import { Spelling } from './spelling';
import { textToTokens, type TokenValues, withoutTokenLinks } from './tokens';

/** One stored value in an editable element: shows it, and gives it back with the person's edits. */
export interface Content {
  show(element: HTMLElement, tokens: TokenValues): void;
  /** Takes note of a text or markup that the person is putting in. */
  noteInserted?(textOrHtml: string): void;
  read(element: HTMLElement): string;
}

export class TextContent implements Content {
  private latest: string;

  constructor(
    private readonly stored: string,
    private readonly singleLine: () => boolean,
  ) {
    this.latest = stored;
  }

  show(element: HTMLElement, tokens: TokenValues): void {
    // A line break at the very end shows only with another after it.
    element.textContent = showLines(this.stored).replace(/\n$/, '\n\n');
    textToTokens(element, tokens);
  }

  read(element: HTMLElement): string {
    const { stored, latest } = this;
    const text = showLines(plainText(element));
    // Line breaks that came with the value stay, since the person did not remove them.
    if (this.singleLine() && !hasLineBreaks(stored)) return toOneLine(text);
    this.latest =
      text === showLines(stored) ? stored : readLines(text, latest.includes('\r') ? latest : stored);
    return this.latest;
  }
}

export class HtmlContent implements Content {
  private spelling?: Spelling;
  /** Whether a no-break space was stored, typed or pasted. Until then, any in the element is the browser's doing. */
  private hasOwnNoBreakSpaces: boolean;

  constructor(private readonly stored: string) {
    this.hasOwnNoBreakSpaces = hasNoBreakSpace(stored);
  }

  noteInserted(textOrHtml: string): void {
    this.hasOwnNoBreakSpaces ||= hasNoBreakSpace(textOrHtml);
  }

  show(element: HTMLElement, tokens: TokenValues): void {
    const root = clean(this.stored);
    textToTokens(root, tokens);
    element.innerHTML = serialize(root);
  }

  read(element: HTMLElement): string {
    this.spelling ??= new Spelling(this.stored);
    const html = cleanHtml(withoutTokenLinks(serialize(element)));
    return this.spelling.restore(this.hasOwnNoBreakSpaces ? html : withPlainSpaces(html));
  }
}

export function toOneLine(text: string): string {
  return text.replace(/[\r\n]+/g, ' ');
}

export function pastedMarkup(html: string, tokens: TokenValues): string {
  const root = cleanPasted(html);
  textToTokens(root, tokens);
  return serialize(root);
}

/** Markup that shows a plain text, in an element that keeps white space or one that does not. */
export function textMarkup(text: string, tokens: TokenValues, keepsSpaces: boolean): string {
  const node = new Text(showLines(text));
  const root = create('div', {}, node);
  if (!keepsSpaces) fixSpaces(node);
  textToTokens(root, tokens);
  return root.innerHTML;
}
