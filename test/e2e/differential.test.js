// Drives the same pages under UI Bootstrap and under the drop-in, and compares them after every step.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { after, before, test } = require('node:test');
const { listen } = require('../../demo/server/server');
const { dropInScript, ORIGINAL, originalScript } = require('../support/ui-bootstrap-scripts');
const scenarios = require('./differential/scenarios');
const { assertNone, axeFindings, launch, watchedPage } = require('./support/browser');

const MOST_PIXELS_DIFFERING = 0.001;
const NOW = new Date('2027-03-10T10:00:00Z');
// The focus is not compared, since the original loses it in several places.
const STILL = `* { transition: none !important; caret-color: transparent !important; outline: none !important }
  .form-control:focus { border-color: #ccc; box-shadow: inset 0 1px 1px rgba(0, 0, 0, 0.075) }`;
const read = (file) => fs.readFileSync(require.resolve(file), 'utf8');

let server;
let browser;

function pageOf(library, name) {
  // Only the original needs a stylesheet of its own under a strict CSP.
  const styles = ['bootstrap.css', ...(library === 'original' ? ['original.css'] : [])];
  return `<!doctype html><html lang="en" ng-app="app" ng-strict-di ng-csp><title>${name}</title><link rel="icon" href="data:,">
    ${styles.map((file) => `<link rel="stylesheet" href="/css/${file}">`).join('')}
    <script src="/${library}.js"></script><body><main class="container">${scenarios[name].markup}</main>`;
}

/** Applications start their own templates from copies of UI Bootstrap's. */
function originalTemplatesScript() {
  const folder = path.join(ORIGINAL, 'template');
  const templates = fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.html'))
    .map((file) => [`uib/template/${file.replaceAll(path.sep, '/')}`, read(path.join(folder, file))]);
  return `angular.module('ui.bootstrap').run(['$templateCache', (cache) =>
    ${JSON.stringify(templates)}.forEach(([url, html]) => cache.put(url, html))]);`;
}

before(async () => {
  const script = (library) =>
    [read('angular/angular.js'), library, read('./differential/page.js')].join('\n;');
  const dropIn = await dropInScript();
  const files = {
    '/original.js': ['text/javascript', script(originalScript())],
    '/drop-in.js': ['text/javascript', script(dropIn)],
    '/old-templates.js': ['text/javascript', script(`${dropIn}\n${originalTemplatesScript()}`)],
    '/css/bootstrap.css': [
      'text/css',
      read('bootstrap/dist/css/bootstrap.css') + read('angular/angular-csp.css') + STILL,
    ],
    '/css/original.css': ['text/css', read(path.join(ORIGINAL, 'dist/ui-bootstrap-csp.css'))],
  };
  server = await listen((pathname) => {
    if (pathname.startsWith('/fonts/'))
      return { type: 'font/woff2', body: fs.readFileSync(require.resolve(`bootstrap/dist${pathname}`)) };
    const [, library, name] = decodeURIComponent(pathname).split('/');
    const [type, body] = files[pathname] ?? ['text/html', pageOf(library, name)];
    return { type: `${type}; charset=utf-8`, body };
  });
  browser = await launch();
});

after(async () => {
  server?.close();
  await browser?.close();
});

async function open(library, name) {
  const watched = await watchedPage(browser, {
    viewport: { width: 800, height: 600 },
    timezoneId: 'Europe/Lisbon',
  });
  await watched.page.clock.install({ time: NOW });
  await watched.page.goto(`${server.url}/${library}/${name}`);
  return watched;
}

/** Takes a step, lets every timer that it started run, and says what there is to see. */
async function take(step, { page }) {
  await step(page);
  await page.clock.runFor(500);
  await page.evaluate(() => document.fonts.ready);
  return page.evaluate(() => window.observe());
}

async function imageOf({ page }) {
  return (await page.screenshot()).toString('base64');
}

for (const [name, { steps }] of Object.entries(scenarios)) {
  test(`the drop-in matches UI Bootstrap: ${name}`, async (context) => {
    const pages = await Promise.all(
      ['original', 'drop-in', 'old-templates'].map((library) => open(library, name)),
    );
    const [original, dropIn, withOldTemplates] = pages;
    context.after(() => Promise.all(pages.map(({ page }) => page.close())));

    for (const [index, step] of [() => undefined, ...steps].entries()) {
      const [expected, actual, actualWithOldTemplates] = await Promise.all(
        pages.map((page) => take(step, page)),
      );
      assert.deepEqual({ step: index, ...actual }, { step: index, ...expected });
      assert.deepEqual({ step: index, ...actualWithOldTemplates }, { step: index, ...expected });
      const share = await dropIn.page.evaluate(
        (images) => window.compareImages(...images),
        await Promise.all([original, dropIn].map(imageOf)),
      );
      assert.ok(
        share <= MOST_PIXELS_DIFFERING,
        `After step ${index}, ${(share * 100).toFixed(2)}% of the pixels differ.`,
      );
    }

    const findings = await axeFindings(dropIn.page, ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa']);
    // The colors are Bootstrap's own.
    assertNone([
      ...dropIn.problems,
      ...withOldTemplates.problems,
      ...findings.filter((finding) => !finding.startsWith('axe color-contrast')),
    ]);
  });
}
