import type { Entry } from './outline';

/** A node as it shows. */
export interface Line {
  readonly entry: Entry;
  readonly open: boolean;
  /** From 1, among the siblings that show. */
  readonly position: number;
  readonly siblings: { count: number };
}

/** What a search means for each entry. */
export enum Relevance {
  None,
  /** Inside a match: it shows if somebody opens that. */
  Below,
  Match,
  /** A match lies further down. */
  Path,
}

export function relevanceOf(entries: readonly Entry[], matches: readonly Entry[]): Relevance[] {
  const relevance = new Array<Relevance>(entries.length).fill(Relevance.None);
  for (const { order } of matches) relevance[order] = Relevance.Match;
  for (const match of matches) {
    for (let above = match.parent; above && relevance[above.order] !== Relevance.Path; above = above.parent) {
      relevance[above.order] = Relevance.Path;
    }
  }
  for (const { order, end } of matches) {
    if (relevance[order] === Relevance.Match) relevance.fill(Relevance.Below, order + 1, end);
  }
  return relevance;
}

/** The entries that show, skipping closed branches whole. */
export function flatten(
  entries: readonly Entry[],
  isOpen: (entry: Entry) => boolean,
  relevance?: readonly Relevance[],
): Line[] {
  const lines: Line[] = [];
  const siblingsByLevel = [{ count: 0 }];
  for (let order = 0; order < entries.length;) {
    const entry = entries[order];
    const shows = relevance?.[order] !== Relevance.None;
    const open = shows && isOpen(entry);
    if (shows) {
      const siblings = siblingsByLevel[entry.level - 1];
      siblings.count++;
      lines.push({ entry, open, position: siblings.count, siblings });
    }
    if (open) siblingsByLevel[entry.level] = { count: 0 };
    order = open ? order + 1 : entry.end;
  }
  return lines;
}
