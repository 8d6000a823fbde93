const fs = require('node:fs');
const path = require('node:path');
const { siteScript, siteStyles } = require('./assets');
const { EXAMPLES, readCatalog } = require('./catalog');
const { shell } = require('./shell');

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

const FILES = new Map([
  // Not the minified file, whose error messages are only links.
  ['/angular.js', require.resolve('angular/angular.js')],
  ['/logo.svg', path.join(__dirname, '../site/logo.svg')],
]);

const page = (title, route, status) => ({ type: TYPES['.html'], body: shell(title, route), status });

function file(pathname) {
  const [, inExamples] = /^\/examples\/([\w-]+\/\w[\w.-]*)$/.exec(pathname) ?? [];
  const location = inExamples ? path.join(EXAMPLES, inExamples) : FILES.get(pathname);
  if (!location || !fs.statSync(location, { throwIfNoEntry: false })?.isFile()) return undefined;
  return { type: TYPES[path.extname(location)] ?? 'text/plain', body: fs.readFileSync(location) };
}

async function asset(pathname, catalog, globals) {
  const [, name, extension] = /^\/assets\/(?:site|features\/([\w-]+))(\.js|\.css)$/.exec(pathname) ?? [];
  const feature = catalog.find((other) => other.name === name);
  if (!extension || (name && !feature)) return undefined;
  const body = await (extension === '.js' ? siteScript(catalog, feature, globals) : siteStyles(feature));
  return { type: TYPES[extension], body };
}

function sitePage(pathname, catalog) {
  if (pathname === '/') return page('Directives for AngularJS', { page: 'home' });
  if (pathname === '/how') return page('How do I...?', { page: 'how' });
  const [, section, featureName, exampleName] = pathname.split('/');
  const feature = catalog.find(({ name }) => name === featureName);
  const example = feature?.examples.find(({ name }) => name === exampleName);
  if (section === 'features' && feature && !exampleName) {
    return page(feature.title, { page: 'feature', feature: feature.name });
  }
  if (section === 'examples' && example) {
    return page(example.title, { page: 'alone', feature: feature.name, example: example.name });
  }
  return page('Not found', { page: 'missing' }, 404);
}

/** The `{ type, body, status }` for a path, from the files as they are now. `globals` names modules to leave out of the scripts. */
async function resolve(pathname, globals) {
  const found = file(pathname);
  if (found) return found;
  const catalog = readCatalog();
  return (await asset(pathname, catalog, globals)) ?? sitePage(pathname, catalog);
}

module.exports = { resolve };
