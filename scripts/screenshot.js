// Usage: node scripts/screenshot.js <feature | feature/example | /path> [--dark] [--narrow] [--top] [--click=SELECTOR]... [--out=FILE]
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { startDemo } = require('../demo/server/server');
const { launch, watchedPage } = require('../test/e2e/support/browser');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dark: { type: 'boolean' },
    narrow: { type: 'boolean' },
    top: { type: 'boolean' },
    click: { type: 'string', multiple: true },
    out: { type: 'string' },
  },
});

function pathFor(target) {
  if (target.startsWith('/')) return target;
  return `/${target.includes('/') ? 'examples' : 'features'}/${target}`;
}

async function main(target = '/') {
  const { dark, narrow, click = [] } = values;
  const name = ['joinery', ...target.split(/\W+/), dark && 'dark', narrow && 'narrow']
    .filter(Boolean)
    .join('-');
  const file = values.out ?? path.join(os.tmpdir(), `${name}.png`);
  const browser = await launch();
  const demo = await startDemo({ cache: true });
  try {
    const { page, problems } = await watchedPage(browser, { dark, narrow });
    await page.goto(demo.url + pathFor(target), { waitUntil: 'networkidle' });
    for (const selector of click) await page.locator(selector).first().click();
    await page.screenshot({ path: file, fullPage: !values.top });
    problems.forEach((problem) => console.error(problem));
    console.log(file);
  } finally {
    demo.close();
    await browser.close();
  }
}

main(positionals[0]);
