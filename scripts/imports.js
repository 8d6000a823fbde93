const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

/** The source file that a relative import names. */
function resolveImport(from, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const base = path.resolve(path.dirname(from), specifier);
  return [`${base}.ts`, path.join(base, 'index.ts')].find((file) => fs.existsSync(file));
}

/** The source files that a file imports. Without `types`, those that it imports by `import type` are left out. */
function importsOf(file, { types = true } = {}) {
  const text = fs.readFileSync(file, 'utf8');
  const { importedFiles } = ts.preProcessFile(
    types ? text : text.replace(/^(import|export) type [^;]* from '.*';/gm, ''),
  );
  return [...new Set(importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []))];
}

/** Every file that these import, however indirectly. */
function closureOf(files) {
  const reached = new Set(files);
  for (const file of reached) for (const imported of importsOf(file, { types: false })) reached.add(imported);
  return reached;
}

module.exports = { closureOf, importsOf, resolveImport };
