const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { readCatalog, readSources } = require('../../demo/server/catalog');
const { startDemo } = require('../../demo/server/server');
const { sectionsOf } = require('../../demo/server/site/markdown');
const { ROOT } = require('../../scripts/sources');
const { useDemo } = require('./support/demo');

const { visit } = useDemo(() => startDemo({ cache: true }));
const catalog = readCatalog();
const ids = catalog.find(({ name }) => name === 'ids');

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const results = (page) => page.locator('.site-results a');
const ready = (page) => page.waitForSelector('body[data-ready]');

test('the landing page greets a name that is typed', () =>
  visit(
    '/',
    async (page) => {
      await page.getByLabel('Your name').fill('Ada');
      await page.getByText('Hello, Ada.').waitFor();
    },
    { dark: true },
  ));

test("a feature's page has its examples, its manual as written, and its API", () =>
  visit(
    '/features/ids.html',
    async (page) => {
      const manual = fs.readFileSync(path.join(ROOT, 'docs/ids.md'), 'utf8');
      const blocks = [...manual.matchAll(/^```\w*\n([^]*?)\n```/gm)].map(([, code]) => code);
      assert.ok(blocks.some((code) => code.includes('{{')));
      assert.deepEqual(await page.locator('.site-manual pre').allTextContents(), blocks);
      assert.ok(await page.locator('.site-manual pre .token').count());
      assert.equal(await page.locator('.site-example').count(), ids.examples.length);
      await page.locator('#api-jn-for').waitFor();
    },
    { dark: true },
  ));

test('the navigation leads to every section of the manual', () =>
  visit('/', async (page) => {
    const urls = await page.locator('.site-nav a').evaluateAll((links) => links.map(({ href }) => href));
    const site = (await Promise.all(urls.map(async (url) => (await fetch(url)).text()))).join('');
    const missing = fs
      .readdirSync(path.join(ROOT, 'docs'))
      .filter((file) => file.endsWith('.md'))
      .flatMap((file) => sectionsOf(fs.readFileSync(path.join(ROOT, 'docs', file), 'utf8')))
      .filter(({ id }) => !site.includes(` id="${id}">`));
    assert.deepEqual(
      missing.map(({ title }) => title),
      [],
    );
  }));

test('a question leads to its example', () =>
  visit('/how', async (page) => {
    const questions = catalog.flatMap(({ examples }) => examples).flatMap(({ questions }) => questions);
    assert.equal(await page.locator('.site-questions a').count(), questions.length);
    await page.locator('.site-questions a').last().click();
    await page.waitForURL(/#example-/);
    await ready(page);
    const { y } = await page.locator(new URL(page.url()).hash).boundingBox();
    assert.ok(y > 0 && y < page.viewportSize().height, `The heading is off screen, at ${y}px.`);
  }));

test('the search is reached, walked and left by keyboard, and Enter opens the best match', () =>
  visit('/', async (page) => {
    await page.keyboard.press('Control+k');
    await page.keyboard.type('tabs');
    await results(page).first().waitFor();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await results(page).nth(1).and(page.locator(':focus')).waitFor();
    await page.keyboard.press('Escape');
    assert.equal(await results(page).count(), 0);
    await page.keyboard.type(ids.title);
    await page.keyboard.press('Enter');
    await page.waitForURL('**/features/ids.html');
    await ready(page);
  }));

test('the search finds examples, questions, manual text, API names and error codes', () =>
  visit('/how.html', async (page) => {
    const expected = {
      'A chart fed by a WebSocket': 'features/stream.html#example-chart',
      'how do I feed a chart from a WebSocket?': 'features/stream.html#example-chart',
      'unsafe-eval': 'manual/installing.html',
      jnStreamJson: 'features/stream.html#api-jn-stream',
      '--jn-backdrop': 'manual/reference.html#css-properties',
      '[joinery:bad-selector]': 'manual/errors.html#error-bad-selector',
    };
    for (const [query, href] of Object.entries(expected)) {
      await page.getByRole('searchbox').fill(query);
      await page.locator(`.site-results a[href*="${href}"]`).first().waitFor();
    }
  }));

test('a search without a match says so, and shows the query as typed', () =>
  visit('/', async (page) => {
    await page.getByRole('searchbox').fill('<b>{{1+1}}');
    await page.getByRole('listitem').getByText('Nothing matches “<b>{{1+1}}”.').waitFor();
  }));

test('the copy button copies the source', () =>
  visit(
    '/features/ids',
    async (page) => {
      await page.locator('.site-copy').first().click();
      await page.getByRole('button', { name: 'Copied' }).waitFor();
      const [markup] = readSources('ids', ids.examples[0].name);
      assert.equal(await page.evaluate(() => navigator.clipboard.readText()), markup.text.trimEnd());
    },
    { permissions: ['clipboard-read', 'clipboard-write'] },
  ));

test('the chosen theme outlasts a reload', () =>
  visit('/', async (page) => {
    const light = await background(page);
    await page.getByRole('button', { name: 'Dark theme' }).click();
    await page.reload();
    await page.getByRole('button', { name: 'Dark theme', pressed: true }).waitFor();
    assert.notEqual(await background(page), light);
  }));

test('on a phone, the menu button shows the navigation', () =>
  visit(
    '/',
    async (page) => {
      const nav = page.getByRole('navigation', { name: 'Documentation' });
      assert.equal(await nav.isVisible(), false);
      await page.getByRole('button', { name: 'Menu' }).click();
      await nav.getByRole('link', { name: 'How do I...?' }).click();
      await page.waitForURL('**/how.html');
      await ready(page);
    },
    { narrow: true },
  ));

test('the check fails on an unknown page, an inline style and an unlabelled input', async () => {
  const insert = (html) => (page) =>
    page.locator('main').evaluate((main, text) => main.insertAdjacentHTML('beforeend', text), html);
  await assert.rejects(visit('/features/unknown'), /404/);
  await assert.rejects(visit('/', insert('<p style="color: red">Red</p>')), /CSP violation/);
  await assert.rejects(visit('/', insert('<input>')), /axe label/);
});
