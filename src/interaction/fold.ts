/** Letters that Unicode does not decompose, but that people type without their stroke or as two. */
const PLAIN: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', ı: 'i', æ: 'ae', œ: 'oe', ς: 'σ' };

/** Text as search compares it: without case or accents. */
export function fold(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u0652]/g, '')
    .replace(/[ßøłđıæœς]/g, (letter) => PLAIN[letter]);
}

/** Where `query` first occurs in `text`, ignoring case and accents, as positions in `text` itself. */
export function findFolded(text: string, query: string): [start: number, end: number] | undefined {
  const needle = fold(query.trim());
  const starts: number[] = [];
  const ends: number[] = [];
  let folded = '';
  for (const { 0: letter, index } of text.matchAll(/\P{M}\p{M}*/gu)) {
    folded += fold(letter);
    while (starts.length < folded.length) {
      starts.push(index);
      ends.push(index + letter.length);
    }
  }
  const at = needle ? folded.indexOf(needle) : -1;
  return at < 0 ? undefined : [starts[at], ends[at + needle.length - 1]];
}
