const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { features, ROOT, SRC } = require('./sources');

const RELATIVE_SPECIFIER =
  /((?:from |import |import\(|require\(|declare module )['"])(\.\.?(?:\/[^'"]*)?)(?=['"])/g;

const FORMATS = {
  esm: {
    type: 'module',
    options: { module: ts.ModuleKind.ESNext },
    dropIn: {
      code: "export { default } from '../ui-bootstrap/index.js';\n",
      types: 'declare const moduleName: string;\nexport default moduleName;\n',
    },
  },
  cjs: {
    type: 'commonjs',
    options: { module: ts.ModuleKind.CommonJS, verbatimModuleSyntax: false },
    // Applications write `angular.module('app', [require('angular-ui-bootstrap')])`, with no `.default`.
    dropIn: {
      code: "module.exports = require('../ui-bootstrap/index.js').default;\n",
      types: 'declare const moduleName: string;\nexport = moduleName;\n',
    },
  },
};

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** Node's resolution of ES modules wants whole file names, where the source names a folder or omits `.js`. */
function completeSpecifiers(text, sourceFile) {
  return text.replace(RELATIVE_SPECIFIER, (match, lead, specifier) => {
    const target = path.resolve(path.dirname(sourceFile), specifier);
    if (fs.existsSync(`${target}.ts`)) return `${lead}${specifier}.js`;
    return fs.existsSync(path.join(target, 'index.ts')) ? `${lead}${specifier}/index.js` : match;
  });
}

function compile(outDir, formatOptions) {
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const output = {
    noEmit: false,
    declaration: true,
    sourceMap: true,
    inlineSources: true,
    rootDir: SRC,
    outDir,
  };
  const program = ts.createProgram(fileNames, { ...options, ...output, ...formatOptions });
  const { diagnostics } = program.emit(undefined, (file, text, _mark, _onError, [source]) =>
    write(file, file.endsWith('.map') ? text : completeSpecifiers(text, source.fileName)),
  );
  const faults = [...ts.getPreEmitDiagnostics(program), ...diagnostics];
  if (faults.length) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
}

/** Writes one file per source file, so that features share one core, and an entry for each feature. */
function emitModules(dist, format) {
  const { type, options, dropIn } = FORMATS[format];
  const outDir = path.join(dist, format);
  compile(outDir, options);
  write(path.join(outDir, 'package.json'), `${JSON.stringify({ type })}\n`);
  for (const [name, folder] of features()) {
    const from = `'../${folder}/index.js'`;
    const entry = `export * from ${from};\nexport { default } from ${from};\n`;
    const code = ts.transpile(entry, { ...options, target: ts.ScriptTarget.ES2022 });
    write(path.join(outDir, 'features', `${name}.js`), code);
    write(path.join(outDir, 'features', `${name}.d.ts`), entry);
  }
  write(path.join(outDir, 'features/ui-bootstrap.js'), dropIn.code);
  write(path.join(outDir, 'features/ui-bootstrap.d.ts'), dropIn.types);
}

module.exports = { emitModules };
