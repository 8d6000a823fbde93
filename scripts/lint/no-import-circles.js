const fs = require('node:fs');
const path = require('node:path');
const { importsOf, resolveImport } = require('../imports');

const known = new Map();

function cachedImportsOf(file) {
  const { mtimeMs } = fs.statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) known.set(file, { mtimeMs, imports: importsOf(file) });
  return known.get(file).imports;
}

/** The shortest chain of imports from one file to another. */
function chainBetween(start, end) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    for (const next of cachedImportsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** An ESLint rule: no import leads back to its own file. */
module.exports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { filename } = context;

    function check(node) {
      const target = typeof node.source?.value === 'string' && resolveImport(filename, node.source.value);
      const chain = target && chainBetween(target, filename);
      if (!chain) return;
      const names = [filename, ...chain].map((file) => path.basename(file)).join(' > ');
      context.report({ node, message: `Import circle: ${names}. Give the part a narrow interface instead.` });
    }

    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration':
        check,
    };
  },
};
