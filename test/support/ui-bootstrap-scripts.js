// The two libraries as script text, for the tests that compare them.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { emitDropIn } = require('../../scripts/emit-script');

const ORIGINAL = path.dirname(require.resolve('angular-ui-bootstrap/package.json'));

function originalScript() {
  return fs.readFileSync(path.join(ORIGINAL, 'dist/ui-bootstrap-tpls.js'), 'utf8');
}

/** The script as it is shipped. Built aside, so that it is never stale. */
async function dropInScript() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'joinery-drop-in-'));
  try {
    await emitDropIn(folder);
    return fs.readFileSync(path.join(folder, 'joinery-ui-bootstrap.min.js'), 'utf8');
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

module.exports = { dropInScript, ORIGINAL, originalScript };
