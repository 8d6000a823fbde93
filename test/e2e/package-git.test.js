const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { createWorkspace, run } = require('./support/install');

test('installing from a git URL builds the package', async (context) => {
  const { project, app, install, remove } = createWorkspace();
  context.after(remove);
  const git = (...args) =>
    run(project, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '-m', 'Snapshot');

  await install(`git+${pathToFileURL(project)}`);

  for (const file of ['joinery.min.js', 'joinery.css', 'esm/features/tabs.js', 'cjs/index.d.ts']) {
    assert.ok(
      fs.existsSync(path.join(app, 'node_modules/ng-joinery/dist', file)),
      `dist/${file} is missing.`,
    );
  }
});
