const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const { ROOT } = require('../../../scripts/sources');

/** What a build reads. */
const PROJECT = [
  'src',
  'scripts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'webpack.config.js',
  'LICENSE',
  'README.md',
  '.gitignore',
];

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** A temporary folder with a copy of the project, which has no dist/, and an empty application. */
function createWorkspace() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'joinery-'));
  const project = path.join(folder, 'project');
  const app = path.join(folder, 'app');
  for (const name of PROJECT) fs.cpSync(path.join(ROOT, name), path.join(project, name), { recursive: true });
  fs.cpSync(path.join(__dirname, '../consumer'), app, { recursive: true });
  fs.writeFileSync(path.join(app, 'package.json'), '{ "private": true }');
  return {
    project,
    app,
    install: (source) => run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source),
    remove: () => fs.rmSync(folder, { recursive: true, force: true }),
  };
}

/** Runs a command of one of the project's development dependencies. */
function tool(cwd, name, ...args) {
  return run(cwd, path.join(ROOT, 'node_modules/.bin', name), ...args);
}

module.exports = { createWorkspace, run, tool };
