const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '..');
const SRC = path.join(ROOT, 'src');

/** In import order: each may import only those before it. */
const LAYERS = [
  'interaction',
  'values',
  'internals',
  'core',
  'compose',
  'share',
  'behaviors',
  'widgets',
  'collections',
  'controls',
  'forms',
  'ui-bootstrap',
];

/** Paths below `src`, with forward slashes, lowest layer first. */
function sourceFiles() {
  const layer = (file) => LAYERS.indexOf(file.split('/')[0]);
  return fs
    .readdirSync(SRC, { recursive: true })
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort()
    .sort((a, b) => layer(a) - layer(b));
}

/** The folder of each `ng-joinery/<feature>`, by feature. */
function features() {
  const folders = new Map([['core', 'core']]);
  for (const file of sourceFiles()) {
    const [, folder, name] = /^((?!interaction\/|ui-bootstrap\/).+\/([^/]+))\/index\.ts$/.exec(file) ?? [];
    if (folders.has(name)) throw new Error(`src/${folder} and src/${folders.get(name)} share a name.`);
    if (name) folders.set(name, folder);
  }
  return folders;
}

/** The stylesheets, in the order in which joinery.css has them. */
function styleFiles() {
  const files = new Set(['core/theme.css', ...sourceFiles().filter((file) => file.endsWith('.css'))]);
  return [...files].map((file) => path.join(SRC, file));
}

/** The text of joinery.css. */
function libraryStyles() {
  return styleFiles()
    .map((file) => fs.readFileSync(file, 'utf8'))
    .join('\n');
}

module.exports = { features, LAYERS, libraryStyles, ROOT, SRC, styleFiles };
