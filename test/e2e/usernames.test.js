const assert = require('node:assert/strict');
const { test } = require('node:test');
const { useDemo } = require('./support/demo');

const { visit } = useDemo();

const signUp = (act) =>
  visit('/examples/validation/sign-up', async (page) => {
    const email = page.getByLabel('Email');
    await email.fill('me@example.com');
    await act({ page, email, name: page.getByLabel('Username') });
  });
const about = (name) => (message) => message.url().endsWith(`/api/usernames?name=${name}`);

/** Fills in a name, and waits until the server has been asked about it. */
async function ask(page, name) {
  const [request] = await Promise.all([
    page.waitForRequest(about(name)),
    page.getByLabel('Username').fill(name),
  ]);
  return request;
}

/** The browser logs an error status, which has to be all that `visit` finds. */
const logging = (status, visiting) =>
  assert.rejects(visiting, { message: new RegExp(`^Failed to load resource.* ${status} .*$`) });

test('a submit waits for a slow check, then posts once', () =>
  signUp(async ({ page, name }) => {
    const methods = [];
    page.on('request', (request) => request.url().includes('/api/') && methods.push(request.method()));
    await name.fill('slowly');
    await name.press('Enter');
    await name.press('Enter');
    await page.getByText('Checking…').waitFor();
    await page.getByText('Welcome, slowly.').waitFor();
    assert.deepEqual(methods, ['GET', 'POST']);
  }));

test('a slow refusal brings the focus back to its field', () =>
  signUp(async ({ page, name }) => {
    await name.fill('slowpoke');
    await page.getByRole('button').click();
    await page.getByText('That name is taken.').waitFor();
    assert.equal(await name.and(page.locator(':focus')).count(), 1);
  }));

test('a newer name aborts the request under way', () =>
  signUp(async ({ page, name }) => {
    const stale = await ask(page, 'slowpoke');
    await name.fill('linus');
    assert.equal(await stale.response(), null);
    await name.press('Enter');
    await page.getByText('Welcome, linus.').waitFor();
  }));

test('a reply that arrives after a newer one is ignored', () =>
  signUp(async ({ page, name }) => {
    // As with a rule that ignores its signal.
    await page.evaluate(() => void (XMLHttpRequest.prototype.abort = () => undefined));
    const stale = await ask(page, 'slowly');
    await name.fill('ada');
    await name.blur();
    await page.getByText('That name is taken.').waitFor();
    assert.deepEqual(await (await stale.response()).json(), { available: true });
    await page.evaluate(() => new Promise(requestAnimationFrame));
    assert.equal(await name.getAttribute('aria-invalid'), 'true');
  }));

test('a failed check says so, and can be retried', () =>
  logging(
    503,
    signUp(async ({ page, name }) => {
      await name.fill('flaky');
      await name.press('Enter');
      await page.getByText('This could not be checked.').waitFor();
      await page.getByRole('button', { name: 'Try again' }).click();
      await name.press('Enter');
      await page.getByText('Welcome, flaky.').waitFor();
    }),
  ));

test('an error from the server shows on its field until that is edited', () =>
  logging(
    422,
    signUp(async ({ page, name, email }) => {
      await email.fill('me@nowhere.invalid');
      await name.fill('linus');
      await name.press('Enter');
      const message = page.getByText('No mail reaches this address.');
      await message.waitFor();
      assert.equal(await email.and(page.locator(':focus')).count(), 1);
      await email.fill('me@example.com');
      await message.waitFor({ state: 'hidden' });
    }),
  ));
