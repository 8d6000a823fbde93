/** The line and column of an offset, both from 1. */
export function placeOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** The offset of a string's closing quote or first bad character. It matches in parts, since one match overflows on a long string. */
function endOfString(text: string, start: number): number {
  const part = /[ !#-[\]-\uffff]{1,999}|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
  part.lastIndex = start;
  let end = start;
  while (part.test(text)) end = part.lastIndex;
  return end;
}

/** The offset at which a text stops being JSON. Not every browser's `JSON.parse` reports it. */
export function findSyntaxError(text: string): number {
  const token =
    /[ \t\r\n]*(?:([{}[\]:,])|(")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null))?/y;
  const closers: string[] = [];
  // What may come next: k a key, v a value, or that punctuation.
  let allowed = 'v';
  for (;;) {
    const [, mark, string, literal] = token.exec(text) ?? [];
    const read = mark ?? string ?? literal ?? '';
    let kind = mark;
    if (string && allowed.includes('k')) kind = 'k';
    else if (!mark || '{['.includes(mark)) kind = 'v';
    if (!read || !allowed.includes(kind)) return token.lastIndex - read.length;
    if (string) {
      const end = endOfString(text, token.lastIndex);
      if (text[end] !== '"') return end;
      token.lastIndex = end + 1;
    }
    if (mark === '{' || mark === '[') closers.push(mark === '{' ? '}' : ']');
    else if (mark === '}' || mark === ']') closers.pop();
    const closer = closers.at(-1) ?? '';
    if (mark === '{' || mark === '[') allowed = (mark === '{' ? 'k' : 'v') + closer;
    else if (mark === ',') allowed = closer === '}' ? 'k' : 'v';
    else if (kind === 'k') allowed = ':';
    else if (mark === ':') allowed = 'v';
    else allowed = closer ? `,${closer}` : '';
  }
}
