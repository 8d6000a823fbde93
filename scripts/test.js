// Runs the specs, then the end-to-end tests, and ends with their sum.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { ROOT } = require('./sources');

async function runSuite(...args) {
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk)).pipe(process.stdout);
  const [status] = await once(child, 'close');
  const [, passed = 0, failed = 0] = [...output.matchAll(/^(\d+) passed, (\d+) failed/gm)].at(-1) ?? [];
  // A suite that crashed, or ran nothing, counts as a failure.
  const broken = status !== 0 || !Number(passed);
  return { passed: Number(passed), failed: Number(failed) || Number(broken) };
}

async function main() {
  console.log('Specs');
  const specs = await runSuite(require.resolve('karma/bin/karma'), 'start');
  console.log('\nEnd-to-end tests');
  const e2e = await runSuite('test/e2e/run.js');
  const failed = specs.failed + e2e.failed;
  console.log(`\nIn all\n${specs.passed + e2e.passed} passed, ${failed} failed`);
  process.exitCode = failed ? 1 : 0;
}

main();
