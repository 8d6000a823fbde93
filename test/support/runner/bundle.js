const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const esbuild = require('esbuild');

const ROOT = path.resolve(__dirname, '../../..');
const FLAGS = ['jquery', 'animate', 'aria', 'minify', 'firefox'];
const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const slashed = (file) => file.replaceAll('\\', '/');

/** Bundles the chosen specs and Joinery's styles into a folder that lasts as long as this process. */
async function bundleSpecs({ filters = [], ...options }) {
  const flags = Object.fromEntries(FLAGS.map((name) => [name, options[name] ?? false]));
  const { jquery, minify } = flags;
  const wanted = filters.map((filter) => slashed(path.relative(ROOT, path.resolve(ROOT, filter))));
  const specs = filesIn('test', /\.spec\.[jt]s$/).filter(
    (file) => !wanted.length || wanted.some((filter) => file.includes(filter)),
  );
  if (!specs.length) throw new Error(`No spec file matches: ${filters.join(' ')}`);

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'joinery-specs-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  const script = path.join(folder, 'specs.js');
  const styles = path.join(folder, 'joinery.css');
  const base = ['node_modules/angular/angular-csp.css', 'test/support/page/page.css', 'src/core/theme.css'];
  const sheets = new Set([...base, ...filesIn('src', /\.css$/)]);
  fs.writeFileSync(styles, [...sheets].map(read).join('\n'));

  const entries = ['test/support/hooks.ts', ...specs];
  await esbuild.build({
    stdin: { contents: entries.map((file) => `require('./${file}');`).join('\n'), resolveDir: ROOT },
    absWorkingDir: ROOT,
    outfile: script,
    bundle: true,
    minify,
    target: 'es2022',
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, alwaysStrict: true } },
    alias: { 'ng-joinery': './src/index.ts' },
    loader: { '.html': 'text', '.css': 'text', '.md': 'text' },
    plugins: [
      virtualModules({
        angular: 'module.exports = window.angular;',
        'angular-animate': 'module.exports = "ngAnimate";',
        'angular-aria': 'module.exports = "ngAria";',
        'axe-core': 'module.exports = window.axe;',
        ...(jquery && { jquery: 'module.exports = window.jQuery;' }),
        'specs:flags': `export default ${JSON.stringify(flags)};`,
        'specs:examples': exampleIndex(specs),
      }),
    ],
  });
  return { script, styles };
}

function filesIn(folder, pattern) {
  if (!fs.existsSync(path.join(ROOT, folder))) return [];
  const found = fs.readdirSync(path.join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesIn(file, pattern);
    return pattern.test(file) ? [file] : [];
  });
  return found.sort();
}

/** Only the examples that the specs name, unless a spec computes a name. */
function exampleIndex(specs) {
  const source = specs.map(read).join('\n');
  const needsAll = /renderExample\(\s*[^'"\s]|exampleNames/.test(source);
  const entries = filesIn('demo/examples', /\.html$/)
    .map((file) => file.slice('demo/examples/'.length, -'.html'.length))
    .filter((name) => needsAll || source.includes(name))
    .map((name) => {
      const parts = ['html', 'ts', 'css']
        .map((kind) => [kind, `./demo/examples/${name}.${kind}`])
        .filter(([, file]) => fs.existsSync(path.join(ROOT, file)))
        .map(([kind, file]) => `${kind}: require('${file}')${kind === 'ts' ? '.default' : ''}`);
      return `'${name}': () => ({ ${parts.join(', ')} })`;
    });
  return `export default { ${entries.join(',\n')} };`;
}

function virtualModules(modules) {
  const filter = new RegExp(`^(${Object.keys(modules).join('|')})$`);
  return {
    name: 'virtual',
    setup(build) {
      build.onResolve({ filter }, (module) => ({ path: module.path, namespace: 'virtual' }));
      build.onLoad({ filter, namespace: 'virtual' }, (module) => ({
        contents: modules[module.path],
        resolveDir: ROOT,
      }));
    },
  };
}

module.exports = { bundleSpecs, ROOT };
