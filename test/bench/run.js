// Usage: npm run bench -- [case filter] [--title=pattern] [--no-peers] [--profile] [--rounds=7]. README.md has the method.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { findBrowser } from '../support/browser.js';
import { Profile } from './profile.js';
import { headline, report } from './report.js';
import { installPeers, serve } from './site.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'no-peers': { type: 'boolean' },
    profile: { type: 'boolean' },
    title: { type: 'string', default: '' },
    rounds: { type: 'string', default: '7' },
  },
});
const filters = positionals.length ? positionals : [''];
const files = readdirSync(new URL('cases', import.meta.url)).filter((file) =>
  filters.some((filter) => file.includes(filter)),
);
if (!files.length) throw new Error(`No file in test/bench/cases matches "${filters.join(' ')}".`);

installPeers();
const { executablePath, args, env } = await findBrowser();
const site = await serve({ minify: !flags.profile });
const browser = await chromium.launch({ executablePath, args: [...args, '--js-flags=--expose-gc'], env });
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}`);
  console.log(`Medians of ${flags.rounds}, each on a fresh page`);
  const results = [];
  for (const { file, index, benchmark } of await loadCases()) {
    if (!new RegExp(flags.title).test(benchmark.title)) continue;
    const entrants = await runCase({ file, index }, benchmark);
    results.push({ benchmark, entrants });
    console.log(report(benchmark, entrants));
    for (const { name, profile } of entrants)
      if (profile) console.log(`\n  Profile of ${name}\n${profile.summary()}`);
  }
  console.log(headline(results));
} finally {
  await browser.close();
  site.close();
}

/** A file exports one case, or a list of them. */
async function loadCases() {
  const modules = await Promise.all(files.map((file) => import(`./cases/${file}`)));
  return files.flatMap((file, at) =>
    [modules[at].default].flat().map((benchmark, index) => ({ file, index, benchmark })),
  );
}

/** The contenders take turns, and take turns to go first, so that a busy moment hits all of them alike. */
async function runCase(place, { contenders }) {
  const entrants = Object.entries(contenders)
    .filter(([, { peer }]) => !(peer && flags['no-peers']))
    .map(([name, contender]) => ({ name, contender, samples: [], profile: flags.profile && new Profile() }));
  for (let round = 0; round < Number(flags.rounds); round++) {
    for (const entrant of round % 2 ? entrants.toReversed() : entrants) {
      if (round < (entrant.contender.rounds ?? Infinity)) entrant.samples.push(await sample(place, entrant));
    }
  }
  return entrants;
}

/** A new context has a process and a cache of its own, so no code has been compiled or has run before. */
async function sample({ file, index }, { name, contender, profile }) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  try {
    const page = await context.newPage();
    await page.exposeFunction('pressKey', (key) => page.keyboard.press(key));
    await page.goto(site.url);
    for (const path of [`angular/angular${profile ? '' : '.min'}.js`, ...(contender.files ?? [])]) {
      const url = path.startsWith('/') ? path : `/node_modules/${path}`;
      await (path.endsWith('.css') ? page.addStyleTag({ url }) : page.addScriptTag({ url }));
    }
    const steps = await page.evaluateHandle(
      async (names) => (await import('/sample.js')).prepare(...names),
      [file, index, name],
    );
    const render = () => steps.evaluate((sample) => sample.render());
    await (profile ? profile.record(page, render) : render());
    return await steps.evaluate((sample) => sample.finish());
  } finally {
    await context.close();
  }
}
