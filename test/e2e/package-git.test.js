const { after } = require('node:test');
const { pathToFileURL } = require('node:url');
const { testWaysIn, useConsumer } = require('./support/consumer');
const { createWorkspace, run } = require('./support/install');

const { project, app, install, remove } = createWorkspace();
const git = (...args) =>
  run(project, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);

// The repository has no dist/, so installing it must build the package.
const consumer = useConsumer(app, async () => {
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '-m', 'Snapshot');
  await install(`git+${pathToFileURL(project)}`);
});
after(remove);

testWaysIn(consumer, 'a git URL');
