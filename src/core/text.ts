/** A replaceable text: a string with `{name}` placeholders, or a function for plurals and the like. */
export type Text<Values extends object = Record<string, unknown>> = string | ((values: Values) => string);

export function fill<Values extends object>(text: Text<Values>, values: Values): string {
  if (typeof text === 'function') return text(values);
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? toText(values[name as keyof Values]) : placeholder,
  );
}

/** A value as a person reads it; nothing for `null` and `undefined`. */
export function toText(value: unknown): string {
  const printable = value as { toString?: () => string } | null | undefined;
  try {
    return printable?.toString?.() ?? '';
  } catch {
    // Data may have a key named toString, and an array may hold such data.
    return '';
  }
}

/** A number, or text that is one. Anything else is `NaN`, where `Number` would give 0 or throw. */
export function toNumber(value: unknown): number {
  return typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;
}
