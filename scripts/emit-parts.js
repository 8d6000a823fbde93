// dist/parts/<layer>.min.js: the script-tag build, cut by layer so that a page loads only what it uses.
// The library is bundled into one scope and then cut, because a module system between the parts would add 3 kB.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { Linter } = require('eslint');
const { minify } = require('terser');
const { name: packageName, version } = require('../package.json');
const { BASIC_PARTS, PARTS, readParts } = require('./parts');
const { privateNamesIn } = require('./private-names');
const { ROOT } = require('./sources');

const END_OF_PART = /^endOfPart\(\);$/m;
/** Where a part leaves the values that later parts use. */
const SHARED = 'window.joinery.shared';

/** Imports each part's files, and then ends it with a module that publishes its exports. */
async function bundle(parts) {
  const quote = JSON.stringify;
  const exportsOf = (name) => {
    const { features, held } = parts.get(name);
    return [
      ...[...held].map((file) => `import ${quote(file)};`),
      ...features.map((file) => `export * from ${quote(file)};`),
    ].join('\n');
  };
  const publish = (name) =>
    `import * as exported from 'exports:${name}'; Object.assign(window.joinery, exported); endOfPart();`;
  const modules = { exports: exportsOf, part: publish, angular: () => 'export default window.angular' };
  const generated = {
    name: 'generated',
    setup(build) {
      build.onResolve({ filter: /^(angular$|exports:|part:)/ }, ({ path }) => ({
        path,
        namespace: 'generated',
      }));
      build.onLoad({ filter: /./, namespace: 'generated' }, ({ path }) => {
        const [kind, name] = path.split(':');
        return { contents: modules[kind](name), resolveDir: ROOT };
      });
    },
  };
  const { outputFiles } = await esbuild.build({
    stdin: { contents: PARTS.map((name) => `import 'part:${name}';`).join('\n') },
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    plugins: [generated],
  });
  return outputFiles[0].text;
}

/** The names that this code declares at its top level, and those that it uses without declaring them. */
function namesIn(code) {
  const linter = new Linter();
  linter.verify(code, { languageOptions: { sourceType: 'module' }, linterOptions: { noInlineConfig: true } });
  const [moduleScope] = linter.getSourceCode().scopeManager.globalScope.childScopes;
  const free = moduleScope.through.map(({ identifier }) => identifier.name);
  return { declared: [...moduleScope.set.keys()], free: new Set(free) };
}

/** For each part, the names that later parts use. Throws if a part uses one that it does not ask for. */
function sharedNames(parts, names) {
  const shared = new Map();
  for (const [owner, { declared }] of names) {
    const usersOf = (name) => PARTS.filter((part) => names.get(part).free.has(name));
    for (const name of declared) {
      const stranger = usersOf(name).find((user) => !parts.get(user).needs.has(owner));
      if (stranger) throw new Error(`The part ${stranger} uses ${name}, which is in ${owner}.`);
    }
    shared.set(
      owner,
      declared.filter((name) => usersOf(name).length),
    );
  }
  return shared;
}

function scriptOf(name, code, needs, shared, { free }) {
  const check = `const missingParts = ${JSON.stringify(needs)}.filter((part) => !window.joinery?.shared?.[part]);
    if (missingParts.length) throw Error(\`[joinery:missing-part] Load \${missingParts.join('.min.js, ')}.min.js before ${name}.min.js.\`);`;
  // By position, with a gap for each value that this part does not use.
  const imports = needs.map(
    (owner) =>
      `const [${shared.get(owner).map((value) => (free.has(value) ? value : ''))}] = ${SHARED}.${owner};`,
  );
  const start = needs.length
    ? check
    : "window.joinery = Object.defineProperties({ default: 'joinery' }, { __esModule: { value: true }, shared: { value: {} } });";
  return `(() => { 'use strict';\n${start}\n${imports.join('\n')}\n${code}\n${SHARED}.${name} = [${shared.get(name)}];\n})();`;
}

/** Shorter private names keep the basic parts within their size limit. They hold no code of other packages. */
function shortNames(parts) {
  const regex = privateNamesIn(new Set([...parts.values()].flatMap(({ files }) => [...files])));
  // With a prefix, so that none meets a member of a user's subclass, and one cache, so that none meets one of ours.
  const identifiers = { get: (index) => `_$${index.toString(36)}` };
  return { mangle: { properties: { regex, nth_identifier: identifiers } }, nameCache: {} };
}

async function emitParts(dist) {
  const parts = readParts();
  const pieces = (await bundle(parts)).split(END_OF_PART);
  const names = new Map(PARTS.map((name, index) => [name, namesIn(pieces[index])]));
  const shared = sharedNames(parts, names);
  const renaming = shortNames(parts);
  fs.mkdirSync(path.join(dist, 'parts'), { recursive: true });
  for (const [index, name] of PARTS.entries()) {
    const needs = PARTS.filter((part) => parts.get(name).needs.has(part));
    const filename = `${name}.min.js`;
    const { code, map } = await minify(
      { [`joinery/${name}.js`]: scriptOf(name, pieces[index], needs, shared, names.get(name)) },
      {
        ecma: 2022,
        compress: { passes: 2 },
        ...(BASIC_PARTS.includes(name) && renaming),
        format: { preamble: `/*! ${packageName} ${version}. Licenses: ../joinery.min.js.LICENSE.txt */` },
        sourceMap: { filename, url: `${filename}.map`, includeSources: true },
      },
    );
    fs.writeFileSync(path.join(dist, 'parts', filename), code);
    fs.writeFileSync(path.join(dist, 'parts', `${filename}.map`), map);
  }
}

module.exports = { emitParts };
