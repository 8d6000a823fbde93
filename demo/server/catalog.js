const fs = require('node:fs');
const path = require('node:path');

const EXAMPLES = path.join(__dirname, '../examples');
const GROUPS = ['Applications', 'Kit', 'Compose', 'Share', 'Behaviors', 'Widgets', 'Collections', 'Forms'];
const LEADING_COMMENT = /^\s*<!--([\s\S]*?)-->\s*/;
const UNORDERED = 99;

const read = (...parts) => fs.readFileSync(path.join(EXAMPLES, ...parts), 'utf8');
const isExample = (file) => /^[^_].*\.html$/.test(file);
const byOrder = (a, b) => a.order - b.order || a.name.localeCompare(b.name);

function readExample(feature, name) {
  const comment = LEADING_COMMENT.exec(read(feature, `${name}.html`))?.[1] ?? '';
  const [, ...parts] = comment.split(/^\s*(title|blurb|question|order):/m);
  const example = { name, title: name, blurb: '', order: UNORDERED, questions: [] };
  for (let index = 0; index < parts.length; index += 2) {
    const key = parts[index];
    const value = parts[index + 1].replace(/\s+/g, ' ').trim();
    if (key === 'question') example.questions.push(value);
    else example[key] = key === 'order' ? Number(value) : value;
  }
  return example;
}

function readFeature(name) {
  const files = fs.readdirSync(path.join(EXAMPLES, name));
  const page = files.includes('page.json') ? JSON.parse(read(name, 'page.json')) : {};
  const examples = files.filter(isExample).map((file) => readExample(name, path.basename(file, '.html')));
  return {
    title: name,
    intro: '',
    api: [],
    order: UNORDERED,
    ...page,
    name,
    examples: examples.sort(byOrder),
  };
}

/** Every feature that has examples, in the order of the navigation. */
function readCatalog() {
  return fs
    .readdirSync(EXAMPLES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => readFeature(name))
    .filter(({ examples }) => examples.length)
    .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || byOrder(a, b));
}

/** An example's markup, code and styles, then the files that they fetch or import. */
function readSources(feature, name) {
  const files = fs.readdirSync(path.join(EXAMPLES, feature));
  const source = (file) => ({ name: file, text: read(feature, file).replace(LEADING_COMMENT, '') });
  const own = ['html', 'ts', 'css'].map((type) => `${name}.${type}`).filter((file) => files.includes(file));
  const sources = own.map(source);
  const isNamed = (file) =>
    sources.some(({ text }) => text.includes(file) || text.includes(`'./${path.basename(file, '.ts')}'`));
  const others = files.filter((file) => /\.(html|json|ts)$/.test(file) && !own.includes(file));
  return [...sources, ...others.filter(isNamed).map(source)];
}

module.exports = { EXAMPLES, GROUPS, readCatalog, readSources };
