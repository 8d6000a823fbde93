// The examples on the scripts that users get. site-folder.test.js checks how the same pages look.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { readCatalog } = require('../../demo/server/catalog');
const { startBuiltDemo } = require('./support/built');
const { useDemo } = require('./support/demo');

const { visit } = useDemo(startBuiltDemo);
const only = process.env.E2E_FEATURES?.split(',');

for (const feature of readCatalog().filter(({ name }) => !only || only.includes(name))) {
  test(`the ${feature.name} examples run on joinery.min.js`, () =>
    visit(
      `/features/${feature.name}.html`,
      async (page) => {
        for (const { name, blurb } of feature.examples) assert.ok(blurb, `${name}.html needs a blurb.`);
        assert.equal(await page.locator('.site-example:visible').count(), feature.examples.length);
      },
      { axe: false },
    ));
}
