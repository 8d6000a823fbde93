const assert = require('node:assert/strict');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { after, test } = require('node:test');
const { gzipSync } = require('node:zlib');
const esbuild = require('esbuild');
const { listen } = require('../../demo/server/server');
const { name, scripts, version } = require('../../package.json');
const { bundleOf, JOINTS } = require('../../scripts/sizes');
const { features, ROOT } = require('../../scripts/sources');
const { useDemo } = require('./support/demo');
const { createWorkspace, run, tool } = require('./support/install');

const { project, app, install, remove } = createWorkspace();
const tarball = path.join(project, `${name}-${version}.tgz`);
const entries = [...features().keys()].map((feature) => `ng-joinery/${feature}`);
const read = (file) => fs.readFileSync(path.join(app, file), 'utf8');

/** The script that the application's page loads next. */
let script;

const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8');
const snippet = (language) => new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'm').exec(readme)[1];

function serve(pathname) {
  if (pathname === '/app.js') return { type: 'text/javascript', body: script };
  if (pathname === '/joinery.css')
    return { type: 'text/css', body: read('node_modules/ng-joinery/dist/joinery.css') };
  const page = read('index.html');
  const body = pathname === '/readme' ? page.replace(/<jn-tabs[^]*<\/jn-tabs>/, () => snippet('html')) : page;
  return { type: 'text/html; charset=utf-8', body };
}

const { visit } = useDemo(async () => {
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(project, 'node_modules'), 'junction');
  await run(project, 'npm', 'pack');
  await install(tarball);
  return listen(serve);
});
after(remove);

function bundle(contents, options) {
  const stdin = { contents, loader: 'ts', resolveDir: app };
  return esbuild.buildSync({ stdin, bundle: true, minify: true, write: false, ...options }).outputFiles[0]
    .text;
}

function runApp(code) {
  script = code;
  return visit('/', async (page) => {
    await page.getByRole('tab', { name: 'Greeting' }).click();
    await page.getByLabel('Name').fill('Ada');
    await page.getByText('Hello, Ada').waitFor();
    assert.equal(await page.getByRole('tablist').evaluate((list) => getComputedStyle(list).display), 'flex');
  });
}

test('an application runs the ES modules', () => runApp(bundle(read('app.ts'))));

test("the README's snippets run", () => {
  for (const [, command] of snippet('sh').matchAll(/^npm (\w+)/gm))
    assert.ok(command === 'pack' || command in scripts, command);
  script = bundle(snippet('ts'), { outdir: app });
  return visit('/readme', async (page) => {
    await page.getByRole('tab', { name: 'Invite' }).click();
    await page.getByLabel('Name').fill('Grace');
    await page.getByRole('button', { name: 'Add' }).click();
    await page.getByRole('tab', { name: 'People' }).click();
    await page.getByRole('gridcell', { name: 'Grace' }).waitFor();
  });
});

test('an application runs the CommonJS modules', () => {
  const { code } = esbuild.transformSync(read('app.ts'), { loader: 'ts', format: 'cjs' });
  return runApp(bundle(code, { conditions: [] }));
});

test('an application runs the script, with the globals angular and joinery', () => {
  const { code } = esbuild.transformSync(read('app.ts'), { loader: 'ts', format: 'cjs' });
  const own = `(require => { ${code} })(name => name === 'angular' ? angular : joinery);`;
  const files = ['angular/angular.min.js', 'ng-joinery/dist/joinery.min.js'];
  return runApp([...files.map((file) => read(`node_modules/${file}`)), own].join('\n;'));
});

test('features imported one by one share one module', () =>
  runApp(
    bundle(
      entries.map((entry) => `import '${entry}';`).join('') +
        read('app.ts').replace("'ng-joinery'", "'ng-joinery/core'"),
    ),
  ));

test('importing one feature leaves the others out, and AngularJS is never bundled', () => {
  const ids = bundle(`import 'ng-joinery/ids';`, { external: ['angular'] });
  assert.match(ids, /jn-id/);
  assert.doesNotMatch(ids, /jn-tabs/);
  assert.doesNotMatch(read('node_modules/ng-joinery/dist/joinery.min.js'), /errors\.angularjs\.org/);
});

test('ids, slots and dynamic directives cost an application at most 10 kB', async () => {
  const { length } = gzipSync(await bundleOf(path.join(app, 'node_modules/ng-joinery/dist'), JOINTS));
  assert.ok(length <= 10_000, `They cost ${length} bytes gzipped.`);
});

test('the script comes with the licenses of what it contains', () => {
  const notices = read('node_modules/ng-joinery/dist/joinery.min.js.LICENSE.txt');
  for (const bundled of ['dompurify', '@cfworker/json-schema'])
    assert.match(notices, new RegExp(`^${bundled} \\d`, 'm'));
});

for (const [module, resolution, ...extensions] of [
  ['node16', 'node16', 'mts', 'cts'],
  ['esnext', 'bundler', 'ts'],
]) {
  test(`a strict application type-checks with ${resolution} resolution`, async () => {
    const imports = entries.map((entry, index) => `export { default as feature${index} } from '${entry}';\n`);
    const misuse = `// @ts-expect-error: no such property\nexport const wrong: Bindings<Greeting> = { nothing: '<' };`;
    const files = extensions.map((extension) => `typed.${extension}`);
    for (const file of files)
      fs.writeFileSync(path.join(app, file), read('app.ts') + imports.join('') + misuse);
    const flags = [
      '--strict',
      '--noEmit',
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    assert.equal(await tool(app, 'tsc', ...flags, ...files), '');
  });
}

test('editors find their files through the installed manifest', () => {
  const load = createRequire(path.join(app, 'app.js'));
  const manifest = load('ng-joinery/package.json');
  const named = (file) => JSON.parse(read(path.join('node_modules/ng-joinery', file)));
  const [webTypes, customData] = [manifest['web-types'], ...manifest.contributes.html.customData].map(named);
  assert.deepEqual(load('ng-joinery/web-types.json'), webTypes);
  assert.deepEqual(load('ng-joinery/html-custom-data.json'), customData);
  for (const elements of [webTypes.contributions.html.elements, customData.tags])
    assert.ok(elements.some((element) => element.name === 'jn-tabs'));
});

test('publint and Are the Types Wrong accept the tarball', async () => {
  assert.match(await tool(app, 'publint', 'run', tarball, '--strict'), /All good/);
  assert.match(await tool(app, 'attw', tarball, '--entrypoints', '.', 'core', 'tabs'), /No problems found/);
});
