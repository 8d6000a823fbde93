const fs = require('node:fs');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { emitModules } = require('./emit-modules');
const { emitScript } = require('./emit-script');
const { readApi } = require('./reference/api');
const { emitEditorFiles } = require('./reference/editors');
const { libraryStyles, ROOT } = require('./sources');

const DIST = path.join(ROOT, 'dist');

const kilobytes = ({ length }) => `${(length / 1000).toFixed(1)} kB`.padStart(9);

async function main() {
  fs.rmSync(DIST, { recursive: true, force: true });
  emitModules(DIST, 'esm');
  emitModules(DIST, 'cjs');
  await emitScript(DIST);
  fs.writeFileSync(path.join(DIST, 'joinery.css'), libraryStyles());
  emitEditorFiles(DIST, readApi());
  for (const file of ['joinery.min.js', 'joinery.css']) {
    const content = fs.readFileSync(path.join(DIST, file));
    console.log(`dist/${file.padEnd(15)}${kilobytes(content)}${kilobytes(gzipSync(content))} gzipped`);
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
