const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^]/g;
const PROPERTY = /^\s*(?:([\w$]+)|'([\w$-]+)'|"([\w$-]+)")\s*:([^]+)$/;

/**
 * The text of each property in an object literal: `{a: x.y}` gives `x.y` for `a`.
 * Nothing for any other expression, or for a literal with a computed or shorthand property.
 */
export function literalParts(expression: string): Map<string, string> | undefined {
  const body = /^\s*\{([^]*)\}\s*$/.exec(expression)?.[1];
  const parts = new Map<string, string>();
  if (body === undefined) return undefined;
  for (const property of splitAtCommas(body)) {
    if (!property.trim()) continue;
    const [, plain, singleQuoted, doubleQuoted, value] = PROPERTY.exec(property) ?? [];
    if (!value) return undefined;
    parts.set(plain ?? singleQuoted ?? doubleQuoted, value.trim());
  }
  return parts;
}

/** Splits at the commas that are outside all brackets and quotes. */
function splitAtCommas(text: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    if (token === ',' && depth === 0) pieces.push('');
    else pieces[pieces.length - 1] += token;
  }
  return pieces;
}
