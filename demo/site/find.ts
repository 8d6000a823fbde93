import { type Entry, exampleLink, type Feature } from './site';

const LIMIT = 8;

/** The pages and examples that contain every word of the query. Matches in a title come first. */
export function find(features: Feature[], query: string): Entry[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  if (!words.length) return [];
  return features
    .flatMap((feature) => [
      {
        feature,
        text: feature.title,
        href: `/features/${feature.name}`,
        more: `jn-${feature.name} ${feature.intro}`,
      },
      ...feature.examples.map((example) => ({
        feature,
        text: example.title,
        href: exampleLink(feature, example),
        more: [feature.title, example.blurb, ...example.questions].join(' '),
      })),
    ])
    .filter(({ text, more }) => matches(`${text} ${more}`))
    .sort((a, b) => Number(matches(b.text)) - Number(matches(a.text)))
    .slice(0, LIMIT);
}
