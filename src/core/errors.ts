/** A misuse of Joinery. Its code is stable, and has an entry in docs/errors.md. */
export class JoineryError extends Error {
  constructor(
    readonly code: string,
    problem: string,
    element?: Node,
  ) {
    super(`[joinery:${code}] ${problem}${element ? `\n  at ${describeNode(element)}` : ''}`);
  }
}

/** A value as an error message shows it: quoted, and never long. */
export function show(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (isObject(value)) return 'an object';
  return clip(typeof value === 'string' ? JSON.stringify(value) : String(value), 80);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function describeNode(node: Node): string {
  if (!(node instanceof Element)) return `<!--${node.nodeValue ?? ''}-->`;
  const attributes = [...node.attributes].map(({ name, value }) => ` ${name}="${value}"`);
  return `<${clip(node.localName + attributes.join(''), 160)}>`;
}

function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
