// Serves an application that has installed the package, and runs the package in it in each of the ways that users do.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const esbuild = require('esbuild');
const { listen } = require('../../../demo/server/server');
const { PARTS } = require('../../../scripts/parts');
const { ROOT } = require('../../../scripts/sources');
const { useDemo } = require('./demo');

const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');

/** The README's first block in this language that holds the given text. */
function snippet(language, text = '') {
  const blocks = [...readme.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))];
  return blocks.map(([, code]) => code).find((code) => code.includes(text));
}

/** `install` puts the package into the folder `app`. */
function useConsumer(app, install) {
  const read = (file) => fs.readFileSync(path.join(app, file), 'utf8');
  /** The script that the application's page loads next. */
  let script;

  function serve(pathname) {
    if (pathname === '/app.js') return { type: 'text/javascript', body: script };
    if (pathname === '/joinery.css')
      return { type: 'text/css', body: read('node_modules/ng-joinery/dist/joinery.css') };
    const page = read(pathname === '/ui-bootstrap' ? 'ui-bootstrap.html' : 'index.html');
    const body =
      pathname === '/readme'
        ? page.replace(/<jn-tabs[^]*<\/jn-tabs>/, () => snippet('html', '<jn-tabs'))
        : page;
    return { type: 'text/html; charset=utf-8', body };
  }

  const demo = useDemo(async () => {
    await install();
    return listen(serve);
  });

  function visit(pathname, code, use) {
    script = code;
    return demo.visit(pathname, use);
  }

  function bundle(contents, options) {
    const stdin = { contents, loader: 'ts', resolveDir: app };
    return esbuild.buildSync({ stdin, bundle: true, minify: true, write: false, ...options }).outputFiles[0]
      .text;
  }

  /** AngularJS and these files of dist/, as script tags would run them. */
  const scripts = (...files) =>
    ['angular/angular.min.js', ...files.map((file) => `ng-joinery/dist/${file}`)]
      .map((file) => `${read(`node_modules/${file}`)}\n;`)
      .join('');

  /** app.ts, on the globals `angular` and `joinery`. */
  function appScript() {
    const { code } = esbuild.transformSync(read('app.ts'), { loader: 'ts', format: 'cjs' });
    return `(require => { ${code} })(name => name === 'angular' ? angular : joinery);`;
  }

  const runApp = (code) =>
    visit('/', code, async (page) => {
      await page.getByRole('tab', { name: 'Greeting' }).click();
      await page.getByLabel('Name').fill('Ada');
      await page.getByText('Hello, Ada').waitFor();
      assert.equal(
        await page.getByRole('tablist').evaluate((list) => getComputedStyle(list).display),
        'flex',
      );
    });

  const runDropIn = (code) =>
    visit('/ui-bootstrap', code, async (page) => {
      await page.getByRole('button', { name: 'Status' }).click();
      await page.getByText('Ships tomorrow').waitFor();
    });

  const runReadme = (code) =>
    visit('/readme', code, async (page) => {
      await page.getByRole('tab', { name: 'Invite' }).click();
      await page.getByLabel('Name').fill('Grace');
      await page.getByRole('button', { name: 'Add' }).click();
      await page.getByRole('tab', { name: 'People' }).click();
      await page.getByRole('gridcell', { name: 'Grace' }).waitFor();
    });

  return { appScript, bundle, read, runApp, runDropIn, runReadme, scripts, visit };
}

/** What must work however the package was installed. */
function testWaysIn({ appScript, bundle, runApp, runDropIn, runReadme, scripts }, source) {
  const parts = (names) => scripts(...names.map((name) => `parts/${name}.min.js`));
  const example = snippet('ts', 'class Team');

  test(`from ${source}, the README's example runs`, () => runReadme(bundle(example, { outdir: 'out' })));

  test(`from ${source}, core, compose and widgets run with no other part`, () =>
    runApp(parts(['core', 'compose', 'widgets']) + appScript()));

  test(`from ${source}, all the parts run the README's example`, () => {
    const { code } = esbuild.transformSync(example, { loader: 'ts', format: 'cjs' });
    return runReadme(
      `${parts(PARTS)}(require => { ${code} })(name => name === 'angular' ? angular : 'joinery');`,
    );
  });

  test(`from ${source}, the drop-in's script runs alone`, () =>
    runDropIn(`${scripts('joinery-ui-bootstrap.min.js')}angular.module('app', ['ui.bootstrap']);`));
}

module.exports = { snippet, testWaysIn, useConsumer };
