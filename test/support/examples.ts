const files = (require as any).context('../../demo/examples', true, /^\.\/[^/]+\/[^_][^/.]*\.(html|ts|css)$/);
const paths: string[] = files.keys();

export const exampleNames = paths.filter((path) => path.endsWith('.html')).map((path) => path.slice(2, -5));

/** The markup of demo/examples/<name>.html, and the module and styles that lie beside it. */
export function loadExample(name: string): { html: string; module?: string; css?: string } {
  if (!exampleNames.includes(name)) throw new Error(`There is no demo/examples/${name}.html`);
  const load = (kind: string) =>
    paths.includes(`./${name}.${kind}`) ? files(`./${name}.${kind}`) : undefined;
  return { html: load('html'), module: load('ts')?.default, css: load('css') };
}
