export interface Example {
  name: string;
  title: string;
  blurb: string;
  questions: string[];
}

export interface Feature {
  name: string;
  title: string;
  group: string;
  intro: string;
  examples: Example[];
}

export interface Source {
  name: string;
  text: string;
}

/** An example of the current feature. Its first source is its markup. */
export interface Runnable {
  module: string;
  sources: Source[];
}

export interface Route {
  page: string;
  feature?: string;
  example?: string;
}

export interface Entry {
  text: string;
  href: string;
  feature: Feature;
}

export interface Group {
  name: string;
  features: Feature[];
  questions: Entry[];
}

/** What the server found in demo/examples, and where in it this page is. */
export class Site {
  readonly groups: Group[];
  readonly feature?: Feature;
  readonly example?: Example;

  constructor(
    readonly features: Feature[],
    readonly runnables: Record<string, Runnable>,
    readonly route: Route,
  ) {
    this.feature = features.find(({ name }) => name === route.feature);
    this.example = this.feature?.examples.find(({ name }) => name === route.example);
    this.groups = [...new Set(features.map(({ group }) => group))].map((name) => {
      const members = features.filter(({ group }) => group === name);
      return { name, features: members, questions: members.flatMap(questionsOf) };
    });
  }
}

export function exampleLink(feature: Feature, example: Example): string {
  return `/features/${feature.name}#example-${example.name}`;
}

function questionsOf(feature: Feature): Entry[] {
  return feature.examples.flatMap((example) =>
    example.questions.map((text) => ({ text, href: exampleLink(feature, example), feature })),
  );
}
