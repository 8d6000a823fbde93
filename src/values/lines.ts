const BREAKS = /\r\n?|\n/g;

/** An `<input>` drops line breaks, so such a value needs a `<textarea>`. */
export function hasLineBreaks(value: unknown): boolean {
  return typeof value === 'string' && /[\r\n]/.test(value);
}

/** Text as a `<textarea>` holds it: every line break is `\n`. */
export function showLines(text: string): string {
  return text.replace(BREAKS, '\n');
}

/** Edited text, with the line breaks that `before` had. A new break is like the first of those. */
export function readLines(text: string, before: string): string {
  if (!before.includes('\r')) return text;
  const oldLines = before.split(BREAKS);
  const oldBreaks: string[] = before.match(BREAKS) ?? [];
  const lines = text.split('\n');
  const added = lines.length - oldLines.length;
  const firstEdited = lines.findIndex((line, index) => line !== oldLines[index]);
  const edited = lines.reduce((joined, line, index) => {
    const oldIndex = firstEdited < 0 || index <= firstEdited ? index - 1 : index - 1 - added;
    return joined + (oldBreaks[oldIndex] ?? oldBreaks[0]) + line;
  });
  // A kept `\r` and a kept `\n` would join into one break, once the line between them is empty.
  return showLines(edited) === text ? edited : lines.join(oldBreaks[0]);
}
