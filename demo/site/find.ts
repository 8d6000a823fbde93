/** One place that the search can lead to. demo/server/site/search-index.js makes them. */
export interface Entry {
  kind: string;
  title: string;
  where: string;
  href: string;
  text: string;
}

export interface Result extends Entry {
  excerpt: string;
}

const LIMIT = 20;
const EXCERPT_LENGTH = 110;
const EXCERPT_LEAD = 30;

/** Among equally good matches, the earlier kind comes first. */
const KINDS = ['Page', 'Error', 'Question', 'Example', 'Manual', 'API'];

/** Makes `jnTabs` and `<jn-tabs>` the same, and a pasted `[joinery:bad-json]` its code. */
const plain = (text: string): string => text.toLowerCase().replace(/\[?joinery:|[-<>[\]?]/g, '');

/** Lower is better, and -1 is no match. */
function rankOf({ title, where, text }: Entry, words: string[]): number {
  const phrase = words.join(' ');
  const hasWords = (within: string): boolean => words.every((word) => within.includes(word));
  const name = plain(title);
  const all = plain(`${title} ${where} ${text}`);
  return [
    name === phrase,
    hasWords(name),
    hasWords(`${name} ${plain(where)}`) && words.some((word) => name.includes(word)),
    all.includes(phrase),
    hasWords(all),
  ].indexOf(true);
}

function excerptOf({ text }: Entry, query: string): string {
  const positions = [query, ...query.split(/\s+/)].map((part) => text.toLowerCase().indexOf(part));
  const position = positions.find((index) => index >= 0) ?? 0;
  const start = position > EXCERPT_LEAD ? text.lastIndexOf(' ', position - EXCERPT_LEAD) + 1 : 0;
  const end = start + EXCERPT_LENGTH;
  return `${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

/** The best of the entries that contain every word of the query. Matches in a title come first. */
export function find(entries: Entry[], query: string): Result[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  if (!words.length) return [];
  return entries
    .map((entry) => ({ entry, rank: rankOf(entry, words) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || KINDS.indexOf(a.entry.kind) - KINDS.indexOf(b.entry.kind))
    .slice(0, LIMIT)
    .map(({ entry }) => ({ ...entry, excerpt: excerptOf(entry, query.toLowerCase()) }));
}
