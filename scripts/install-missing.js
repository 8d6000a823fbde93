// Lets `npm start` and `npm test` work on a fresh clone. It may use only Node's own modules.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { dependencies, devDependencies } = require('../package.json');
const { ROOT } = require('./sources');

const isInstalled = (name) => fs.existsSync(path.join(ROOT, 'node_modules', name, 'package.json'));

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing dependencies...');
  const command = 'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund';
  process.exitCode = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
