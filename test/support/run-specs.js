const { parseArgs } = require('node:util');
const karma = require('karma');
const configure = require('../../karma.conf');

async function main() {
  const flag = { type: 'boolean' };
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { grep: text, seed: text, jquery: flag, animate: flag, aria: flag, minify: flag, firefox: flag },
  });
  // Called directly, so that a spec that does not compile is reported without Karma's wrapping.
  const settings = {};
  await configure({
    specs: { ...values, filters: positionals },
    set: (more) => Object.assign(settings, more),
  });
  const parsed = await karma.config.parseConfig(null, settings, { promiseConfig: true, throwErrors: true });
  return new Promise((resolve) => void new karma.Server(parsed, resolve).start());
}

main().then(
  (code) => process.exit(code),
  (error) => {
    console.error(error.message);
    console.log('0 passed, 1 failed');
    process.exit(1);
  },
);
