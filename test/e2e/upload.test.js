const assert = require('node:assert/strict');
const { test } = require('node:test');
const { useDemo } = require('./support/demo');

const { visit } = useDemo();
const EXAMPLE = '/examples/upload/attachments';

async function choose(page, ...names) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose files' }).click();
  const files = names.map((name) => ({ name, mimeType: 'application/pdf', buffer: Buffer.alloc(50_000) }));
  await (await chooser).setFiles(files);
}

const received = (page, names) => page.getByText(`Received: ${names}`, { exact: true }).waitFor();

test('a quick upload overtakes a slow one, and each keeps its own result', () =>
  visit(EXAMPLE, async (page) => {
    await page.getByLabel('Slow server').check();
    await choose(page, 'slow.pdf');
    await page.waitForFunction(() => document.querySelector('progress').value === 100);
    await page.getByLabel('Slow server').uncheck();
    await choose(page, 'quick.pdf');
    await received(page, 'quick.pdf, slow.pdf');
    assert.deepEqual(await page.locator('.jn-file-note').allTextContents(), ['Uploaded', 'Uploaded']);
  }));

test('cancelling a slow upload aborts it, and lets a waiting one start', () =>
  visit(EXAMPLE, async (page) => {
    await page.getByLabel('Slow server').check();
    await choose(page, 'a.pdf', 'b.pdf', 'c.pdf');
    const aborted = page.waitForEvent('requestfailed');
    await page.getByRole('button', { name: 'Cancel a.pdf' }).click();
    await aborted;
    await received(page, 'b.pdf, c.pdf');
    assert.equal(await page.locator('.jn-file-note').first().textContent(), 'Cancelled');
  }));

// The browser logs a failed request, and `visit` must find nothing else.
test('a failed upload can be retried', () =>
  assert.rejects(
    visit(EXAMPLE, async (page) => {
      await page.getByLabel('Broken server').check();
      await choose(page, 'a.pdf');
      await page.getByText('The upload failed.', { exact: true }).waitFor();
      await page.getByLabel('Broken server').uncheck();
      await page.getByRole('button', { name: 'Retry a.pdf' }).click();
      await received(page, 'a.pdf');
    }),
    { message: /^Failed to load resource.* 503 .*$/ },
  ));

test('the upload endpoint refuses what is too large, or no form', () =>
  visit(EXAMPLE, async (page) => {
    const post = async (data) =>
      (await page.request.post(new URL('/api/uploads', page.url()).href, { data })).status();
    assert.deepEqual([await post('text'), await post(Buffer.alloc(11 * 1024 * 1024))], [400, 413]);
  }));
