// Usage: node test/bench/run.js [case filter]. ROUNDS sets the number of samples; README.md describes a case.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { chromium } from 'playwright-core';
import { findBrowser } from '../support/browser.js';
import { report } from './report.js';
import { installPeers, serve } from './site.js';

const ROUNDS = Number(process.env.ROUNDS ?? 9);
const WARM_UP_ROUNDS = 1;

const filter = process.argv[2] ?? '';
const files = readdirSync(new URL('cases', import.meta.url)).filter((file) => file.includes(filter));
if (!files.length) throw new Error(`No file in test/bench/cases matches "${filter}".`);

installPeers();
const { executablePath, args, env } = await findBrowser();
const site = await serve();
const browser = await chromium.launch({ executablePath, args: [...args, '--js-flags=--expose-gc'], env });
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}; medians of ${ROUNDS}`);
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  for (const file of files) {
    const { default: benchmark } = await import(`./cases/${file}`);
    console.log(report(benchmark, await runCase(context, file, benchmark)));
  }
} finally {
  await browser.close();
  site.close();
}

/** The contenders take turns, and take turns to go first, so that a busy moment hits all of them alike. */
async function runCase(context, file, { contenders }) {
  const entrants = [];
  for (const [name, contender] of Object.entries(contenders)) {
    entrants.push({ name, once: contender.once, page: await open(context, contender), samples: [] });
  }
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const { name, once, page, samples } of round % 2 ? entrants.toReversed() : entrants) {
      if (once && round !== WARM_UP_ROUNDS) continue;
      await page.bringToFront();
      const sample = await page.evaluate(
        async ([file, name]) => (await import('/sample.js')).sample(file, name),
        [file, name],
      );
      if (round >= WARM_UP_ROUNDS) samples.push(sample);
    }
  }
  for (const { page } of entrants) await page.close();
  return entrants;
}

/** A page each, so that no contender meets another's styles, garbage or optimized code. */
async function open(context, { files = [] }) {
  const page = await context.newPage();
  await page.goto(site.url);
  for (const file of ['angular/angular.min.js', ...files]) {
    const url = file.startsWith('/') ? file : `/node_modules/${file}`;
    await (file.endsWith('.css') ? page.addStyleTag({ url }) : page.addScriptTag({ url }));
  }
  return page;
}
