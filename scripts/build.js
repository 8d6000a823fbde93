const fs = require('node:fs');
const path = require('node:path');
const { emitModules } = require('./emit-modules');
const { emitParts } = require('./emit-parts');
const { emitDropIn, emitScript } = require('./emit-script');
const { readApi } = require('./reference/api');
const { emitEditorFiles } = require('./reference/editors');
const { printSizes } = require('./sizes');
const { libraryStyles, ROOT } = require('./sources');

const DIST = path.join(ROOT, 'dist');

async function main() {
  fs.rmSync(DIST, { recursive: true, force: true });
  emitModules(DIST, 'esm');
  emitModules(DIST, 'cjs');
  await emitScript(DIST);
  await emitDropIn(DIST);
  await emitParts(DIST);
  fs.writeFileSync(path.join(DIST, 'joinery.css'), libraryStyles());
  emitEditorFiles(DIST, readApi());
  await printSizes(DIST);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
