const { createHash } = require('node:crypto');
const path = require('node:path');
const webpack = require('webpack');
const { ROOT } = require('../../../scripts/sources');

const escape = (text) => text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');

/** How the specs are bundled. `specs` is a list of parts of paths, with commas between. */
module.exports = ({ specs = '', jquery = false, minify = false }) => {
  const filters = String(specs)
    .split(',')
    .map((filter) => escape(filter.replace(/^(\.\/)?test\//, '')));
  const specFiles = new RegExp(`^\\.(?!.*node_modules)(?=.*(${filters.join('|')})).*\\.spec\\.ts$`);
  const compilerOptions = { noEmit: false, sourceMap: true, rootDir: ROOT, verbatimModuleSyntax: false };
  // karma-webpack ignores `optimization`, and would split the code into a file that has no source map.
  const oneFile = ({ options }) =>
    Object.assign(options.optimization, { runtimeChunk: false, splitChunks: false, minimize: minify });
  return {
    mode: 'development',
    context: ROOT,
    target: ['web', 'es2022'],
    devtool: minify ? 'inline-nosources-source-map' : 'inline-nosources-cheap-module-source-map',
    output: { devtoolModuleFilenameTemplate: '[resource-path]' },
    stats: 'errors-only',
    cache: {
      type: 'filesystem',
      name: `specs-${createHash('sha1').update(ROOT).digest('hex').slice(0, 8)}`,
      idleTimeoutForInitialStore: 0,
      buildDependencies: { config: [__filename] },
    },
    // Karma loads these with script tags, as an application does.
    externals: { angular: 'angular', 'axe-core': 'axe', ...(jquery && { jquery: 'jQuery' }) },
    resolve: { extensions: ['.ts', '.js'], alias: { 'ng-joinery$': path.join(ROOT, 'src/index.ts') } },
    module: {
      rules: [
        { test: /\.ts$/, loader: 'ts-loader', options: { transpileOnly: true, compilerOptions } },
        { test: /\.(html|css)$/, type: 'asset/source' },
        { test: /\.js$/, type: 'javascript/auto' },
      ],
    },
    plugins: [new webpack.DefinePlugin({ SPEC_FILES: specFiles }), oneFile],
  };
};
