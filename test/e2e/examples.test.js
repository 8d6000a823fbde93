const assert = require('node:assert/strict');
const { test } = require('node:test');
const { GROUPS, readCatalog } = require('../../demo/server/catalog');
const { assertNone, axeFindings, NARROW } = require('./support/browser');
const { startBuiltDemo } = require('./support/built');
const { useDemo } = require('./support/demo');

const { visit } = useDemo(startBuiltDemo);
const only = process.env.E2E_FEATURES?.split(',');

/** Checks the light colors, and leaves the page dark for the full check that ends every visit. */
async function checkLightThenGoDark(page) {
  assertNone(await axeFindings(page, ['color-contrast', 'link-in-text-block']));
  await page.emulateMedia({ colorScheme: 'dark' });
}

for (const feature of readCatalog().filter(({ name }) => !only || only.includes(name))) {
  test(`the ${feature.name} page shows its examples, and fits a phone`, () =>
    visit(`/features/${feature.name}`, async (page) => {
      assert.ok(GROUPS.includes(feature.group), `page.json needs a group, one of ${GROUPS.join(', ')}.`);
      assert.ok(await page.evaluate(() => 'joinery' in window), 'The page did not load joinery.min.js.');
      assert.equal(await page.locator('.site-example').count(), feature.examples.length);
      await checkLightThenGoDark(page);
      await page.setViewportSize(NARROW);
      const width = await page.evaluate(async () => {
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        return document.documentElement.scrollWidth;
      });
      assert.ok(width <= NARROW.width, `The page is ${width}px wide on a ${NARROW.width}px phone.`);
    }));

  for (const { name, blurb } of feature.examples) {
    test(`the example ${feature.name}/${name} runs alone, light and dark`, () =>
      visit(`/examples/${feature.name}/${name}`, async (page) => {
        assert.ok(blurb, 'The leading comment needs a blurb.');
        await page.locator('.site-example').waitFor({ state: 'visible' });
        await checkLightThenGoDark(page);
      }));
  }
}
