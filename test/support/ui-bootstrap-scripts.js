// The two libraries as script text, for the tests that compare them.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { SRC } = require('../../scripts/sources');

const ORIGINAL = path.dirname(require.resolve('angular-ui-bootstrap/package.json'));

function originalScript() {
  return fs.readFileSync(path.join(ORIGINAL, 'dist/ui-bootstrap-tpls.js'), 'utf8');
}

async function dropInScript({ minify = false } = {}) {
  const globalAngular = {
    name: 'global-angular',
    setup(build) {
      build.onResolve({ filter: /^angular$/ }, () => ({ path: 'angular', namespace: 'global' }));
      build.onLoad({ filter: /./, namespace: 'global' }, () => ({
        contents: 'export default window.angular',
      }));
    },
  };
  const { outputFiles } = await esbuild.build({
    entryPoints: [path.join(SRC, 'ui-bootstrap/index.ts')],
    bundle: true,
    write: false,
    minify,
    target: 'es2022',
    plugins: [globalAngular],
  });
  return outputFiles[0].text;
}

module.exports = { dropInScript, ORIGINAL, originalScript };
