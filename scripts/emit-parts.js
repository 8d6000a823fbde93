// dist/parts/<layer>.min.js: the script-tag build, cut by layer so that a page loads only what it uses.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const webpack = require('webpack');
const config = require('../webpack.config');
const { importsOf } = require('./imports');
const { LAYERS, SRC } = require('./sources');

/** In loading order. `core` also holds the layers before it. */
const PARTS = LAYERS.slice(LAYERS.indexOf('core'), LAYERS.indexOf('forms') + 1);

function partOf(file) {
  const [layer] = path.relative(SRC, file).split(path.sep);
  return LAYERS.slice(0, LAYERS.indexOf('core')).includes(layer) ? 'core' : layer;
}

/** Every file that these import, however indirectly. */
function closureOf(files) {
  const reached = new Set(files);
  for (const file of reached) for (const imported of importsOf(file, { types: false })) reached.add(imported);
  return reached;
}

/** For each part: its features, the parts that it needs, and the files that it holds. */
function readParts() {
  const parts = new Map();
  for (const name of PARTS) {
    const features = importsOf(path.join(SRC, 'index.ts')).filter((file) => partOf(file) === name);
    const files = closureOf(features);
    const owners = [...files].map(partOf).filter((owner) => owner !== name);
    const needs = new Set(owners.flatMap((owner) => [owner, ...parts.get(owner).needs]));
    parts.set(name, { features, files, needs, held: new Set() });
  }
  // A file goes to the last part that all its users load, so the row window is no burden on a page with only tabs.
  for (const file of new Set([...parts.values()].flatMap(({ files }) => [...files]))) {
    const users = PARTS.filter((name) => parts.get(name).files.has(file));
    const isLoadedByAll = (holder) =>
      users.every((user) => user === holder || parts.get(user).needs.has(holder));
    parts.get(PARTS.findLast(isLoadedByAll)).held.add(file);
  }
  return parts;
}

/** Adds the part's exports to the global `joinery`. Importing the files that it holds keeps them out of the later parts. */
function entryOf(name, { features, held }) {
  const from = (file) => JSON.stringify(file);
  return [
    ...features.map((file, index) => `import * as feature${index} from ${from(file)};`),
    ...[...held].map((file) => `import ${from(file)};`),
    `Object.assign((window.joinery ??= {}), ${features.map((_, index) => `feature${index}`)});`,
    `(window.joinery.parts ??= []).push('${name}');`,
  ].join('\n');
}

/** Without its prerequisites, webpack would let a part wait in silence. */
function bannerOf(name, { needs }) {
  const { name: packageName, version } = require('../package.json');
  const credit = `/*! ${packageName} ${version}. Licenses: ../${config.output.filename}.LICENSE.txt */`;
  if (!needs.size) return credit;
  const list = JSON.stringify(PARTS.filter((part) => needs.has(part)));
  const message = `"[joinery:missing-part] Load "+m.map(p=>p+".min.js").join(", ")+" before ${name}.min.js."`;
  return `${credit}\n{let m=${list}.filter(p=>!window.joinery?.parts?.includes(p));if(m.length)throw Error(${message})}`;
}

async function emitParts(dist) {
  const parts = readParts();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'joinery-parts-'));
  const entry = {};
  for (const [name, part] of parts) {
    const file = path.join(folder, `${name}.mjs`);
    fs.writeFileSync(file, entryOf(name, part));
    entry[name] = { import: file, ...(part.needs.size && { dependOn: [...part.needs] }) };
  }
  const banner = new webpack.BannerPlugin({
    banner: ({ chunk }) => bannerOf(chunk.name, parts.get(chunk.name)),
    raw: true,
    stage: webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1,
  });
  try {
    const stats = await promisify(webpack)({
      ...config,
      entry,
      output: {
        path: path.join(dist, 'parts'),
        filename: '[name].min.js',
        chunkLoadingGlobal: 'joineryChunks',
      },
      optimization: { sideEffects: false, mangleExports: 'size', moduleIds: 'size' },
      plugins: [banner],
    });
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
    checkNoCodeTwice(stats.compilation);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function checkNoCodeTwice({ chunks, chunkGraph }) {
  const seen = new Set();
  for (const chunk of chunks) {
    for (const { resource } of chunkGraph
      .getChunkModules(chunk)
      .flatMap((module) => module.modules ?? module)) {
      if (seen.has(resource)) throw new Error(`${resource} is in ${chunk.name} and in another part.`);
      if (resource) seen.add(resource);
    }
  }
}

module.exports = { emitParts, PARTS, readParts };
