const assert = require('node:assert/strict');
const { test } = require('node:test');
const { useDemo } = require('./support/demo');

const { visit } = useDemo();

async function searchFor(page, query) {
  const asked = page.waitForRequest((request) => new URL(request.url()).searchParams.get('q') === query);
  await page.getByRole('combobox').fill(query);
  return asked;
}

const onExample = (act) =>
  visit('/examples/suggest/server', async (page) => {
    await page.waitForFunction(() => document.querySelector('[role=combobox]').value === 'Portugal');
    await act(page);
  });

test('suggestions say that a slow server is loading, then give an id', () =>
  onExample(async (page) => {
    await page.getByLabel('Slow server').check();
    await searchFor(page, 'icel');
    await page.getByText('Loading…').waitFor();
    await page.getByRole('option', { name: 'Iceland' }).click();
    assert.equal(await page.locator('output').textContent(), 'IS');
  }));

test('a quick reply overtakes a slow one, which is aborted', () =>
  onExample(async (page) => {
    await page.route(/q=swed/, (route) =>
      route.continue({ url: route.request().url().replace('delay=0', 'delay=3000') }),
    );
    const slow = await searchFor(page, 'swed');
    await searchFor(page, 'swit');
    await page.getByRole('option', { name: 'Switzerland' }).waitFor();
    assert.equal(await slow.response(), null);
    assert.equal(await page.getByRole('option').count(), 1);
  }));

// The browser logs a failed request, and `visit` must find nothing else.
test('a failed search can be tried again', () =>
  assert.rejects(
    onExample(async (page) => {
      await page.route(
        /q=peru/,
        (route) => route.continue({ url: route.request().url().replace('fail=false', 'fail=true') }),
        { times: 1 },
      );
      await searchFor(page, 'peru');
      await page.getByRole('button', { name: 'Try again' }).click();
      await page.getByRole('option', { name: 'Peru' }).waitFor();
    }),
    { message: /^Failed to load resource.* 503 .*$/ },
  ));
