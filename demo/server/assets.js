const path = require('node:path');
const esbuild = require('esbuild');
const { libraryStyles } = require('../../scripts/sources');
const { readSources } = require('./catalog');

const DEMO = path.join(__dirname, '..');

/** Takes modules from globals, for what the page loads by a script tag, before the bundle. */
const fromGlobals = (globals) => ({
  name: 'globals',
  setup(build) {
    const filter = new RegExp(`^(${Object.keys(globals).join('|')})$`);
    build.onResolve({ filter }, (module) => ({ path: globals[module.path], namespace: 'global' }));
    build.onLoad({ filter: /./, namespace: 'global' }, (module) => ({
      contents: `module.exports = window.${module.path}`,
    }));
  },
});

async function bundle(contents, loader, globals) {
  const { outputFiles } = await esbuild.build({
    stdin: { contents, loader, resolveDir: DEMO },
    tsconfig: path.join(DEMO, 'tsconfig.json'),
    loader: { '.html': 'text' },
    external: ['/examples/*'],
    plugins: [fromGlobals({ angular: 'angular', ...globals })],
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

/** The site with one feature's examples, or with none. Built in memory, so that several servers can run. */
function siteScript(catalog, feature, globals) {
  const runnables = (feature?.examples ?? []).map(({ name }) => {
    const sources = readSources(feature.name, name);
    const hasCode = sources.some((source) => source.name === `${name}.ts`);
    const from = JSON.stringify(hasCode ? `./examples/${feature.name}/${name}.ts` : 'ng-joinery');
    return `${JSON.stringify(name)}: { module: require(${from}).default, sources: ${JSON.stringify(sources)} }`;
  });
  return bundle(
    `import { start } from './site/main'; start(${JSON.stringify(catalog)}, {${runnables}});`,
    'js',
    globals,
  );
}

async function siteStyles(feature) {
  const exampleStyles = (feature?.examples ?? [])
    .flatMap(({ name }) => readSources(feature.name, name))
    .filter(({ name }) => name.endsWith('.css'))
    .map(({ text }) => text);
  return [libraryStyles(), await bundle(`@import './site/styles/index.css';`, 'css'), ...exampleStyles].join(
    '\n',
  );
}

module.exports = { siteScript, siteStyles };
