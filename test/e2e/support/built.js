const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { resolve } = require('../../../demo/server/routes');
const { listen } = require('../../../demo/server/server');
const { emitScript } = require('../../../scripts/emit-script');

/** The text of dist/joinery.min.js. Built aside, so that it is never stale and tests can run at once. */
async function builtScript() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'joinery-dist-'));
  try {
    await emitScript(folder);
    return fs.readFileSync(path.join(folder, 'joinery.min.js'), 'utf8');
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** The demo on angular.min.js and joinery.min.js, with none of `src` in its own scripts. */
async function startBuiltDemo() {
  const angular = fs.readFileSync(require.resolve('angular/angular.min.js'), 'utf8');
  const libraries = { type: 'text/javascript; charset=utf-8', body: `${angular}\n${await builtScript()}` };
  const answers = new Map([['/angular.js', libraries]]);
  return listen((pathname) => {
    if (!answers.has(pathname)) answers.set(pathname, resolve(pathname, { 'ng-joinery': 'joinery' }));
    return answers.get(pathname);
  });
}

module.exports = { builtScript, startBuiltDemo };
