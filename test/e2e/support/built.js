const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { resolve } = require('../../../demo/server/routes');
const { listen } = require('../../../demo/server/server');
const { siteFiles } = require('../../../demo/server/site/files');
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

/** The site on angular.min.js and joinery.min.js, with none of `src` in its own scripts, and with real requests. */
async function startBuiltDemo() {
  const script = await builtScript();
  const files = siteFiles({ realApi: true })
    .set('assets/angular.js', () => fs.readFileSync(require.resolve('angular/angular.min.js')))
    .set('assets/joinery.js', () => script);
  return listen((pathname) => resolve(pathname, files));
}

module.exports = { builtScript, startBuiltDemo };
