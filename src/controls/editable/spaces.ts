const NO_BREAK_SPACE = /\xa0|&(nbsp|#0*160|#x0*a0|NonBreakingSpace)\b/i;
const INLINE_TAGS = '(?:</?(?:a|b|strong|i|em|u|s|strike|sub|sup|span|code)\\b[^>]*>)*';
/** One that follows a word, with no other space beside it. A plain space in its place would not collapse. */
const LONE_SPACE = new RegExp(
  `&nbsp;(?<=[^\\s>](?<!&nbsp;)${INLINE_TAGS}&nbsp;)(?!${INLINE_TAGS}(?:\\s|&nbsp;))`,
  'g',
);

export function hasNoBreakSpace(textOrHtml: string): boolean {
  return NO_BREAK_SPACE.test(textOrHtml);
}

/** A browser writes a typed space as `&nbsp;` at the end of a text, and often leaves it there. */
export function withPlainSpaces(html: string): string {
  return html.replace(LONE_SPACE, ' ');
}
