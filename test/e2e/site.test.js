const assert = require('node:assert/strict');
const { test } = require('node:test');
const { readCatalog, readSources } = require('../../demo/server/catalog');
const { useDemo } = require('./support/demo');

const { visit } = useDemo();
const catalog = readCatalog();
const ids = catalog.find(({ name }) => name === 'ids');

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const ready = (page) => page.waitForSelector('body[data-ready]');

for (const dark of [false, true]) {
  const theme = dark ? 'dark' : 'light';

  test(`the landing page greets a name that is typed, ${theme}`, () =>
    visit(
      '/',
      async (page) => {
        await page.getByLabel('Your name').fill('Ada');
        await page.getByText('Hello, Ada.').waitFor();
      },
      { dark },
    ));

  test(`the index lists every example's questions, ${theme}`, () =>
    visit(
      '/how',
      async (page) => {
        const questions = catalog.flatMap(({ examples }) => examples).flatMap(({ questions }) => questions);
        assert.ok(questions.length);
        assert.equal(await page.locator('.site-questions a').count(), questions.length);
      },
      { dark },
    ));
}

test('a question leads to its example', () =>
  visit('/how', async (page) => {
    await page.locator('.site-questions a').last().click();
    await page.waitForURL(/#example-/);
    await ready(page);
    const { y } = await page.locator(new URL(page.url()).hash).boundingBox();
    assert.ok(y > 0 && y < page.viewportSize().height, `The heading is off screen, at ${y}px.`);
  }));

test('Enter in the search opens the best match', () =>
  visit('/', async (page) => {
    await page.getByRole('searchbox').fill(ids.title);
    await page.keyboard.press('Enter');
    await page.waitForURL('**/features/ids');
    await ready(page);
  }));

test('a search without a match says so, and shows the query as typed', () =>
  visit('/', async (page) => {
    await page.getByRole('searchbox').fill('<b>{{1+1}}');
    await page.getByText('Nothing matches “<b>{{1+1}}”.').waitFor();
  }));

test('the copy button copies the source', () =>
  visit(
    '/features/ids',
    async (page) => {
      await page.locator('.site-copy').first().click();
      await page.getByRole('button', { name: 'Copied' }).waitFor();
      const [markup] = readSources('ids', ids.examples[0].name);
      assert.equal(await page.evaluate(() => navigator.clipboard.readText()), markup.text);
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
      await page.waitForURL('**/how');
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
