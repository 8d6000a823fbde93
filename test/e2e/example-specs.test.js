const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { readCatalog } = require('../../demo/server/catalog');

const TESTS = path.join(__dirname, '..');
const COMMENT = /^\s*\/\/.*$/gm;

const rendered = fs
  .readdirSync(TESTS, { recursive: true })
  .filter((file) => file.endsWith('.spec.ts') && !file.includes('node_modules'))
  .map((file) => fs.readFileSync(path.join(TESTS, file), 'utf8').replace(COMMENT, ''))
  .flatMap((spec) => [...spec.matchAll(/\brenderExample\(\s*'([^']+)'/g)].map(([, name]) => name));

test("every example is named by a spec's renderExample call", () => {
  const examples = readCatalog().flatMap((feature) =>
    feature.examples.map(({ name }) => `${feature.name}/${name}`),
  );
  assert.ok(examples.includes('tabs/basic'));
  assert.deepEqual(
    examples.filter((name) => !rendered.includes(name)),
    [],
  );
});
