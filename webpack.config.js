const path = require('node:path');
const MinimizerPlugin = require('minimizer-webpack-plugin');
const { closureOf } = require('./scripts/imports');
const { privateNamesIn } = require('./scripts/private-names');

const DROP_IN = path.join(__dirname, 'src/ui-bootstrap/index.ts');

// Terser, because webpack's own minifier broke one of the specs' dependencies.
function terser(mangle = {}) {
  const minimizerOptions = { ecma: 2022, compress: { passes: 2 }, mangle, format: { comments: false } };
  return new MinimizerPlugin({
    minify: MinimizerPlugin.terserMinify,
    minimizerOptions,
    extractComments: false,
  });
}

const library = {
  mode: 'production',
  context: __dirname,
  entry: './src/index.ts',
  target: ['web', 'es2022'],
  devtool: 'source-map',
  output: {
    path: path.join(__dirname, 'dist'),
    filename: 'joinery.min.js',
    library: { name: 'joinery', type: 'var' },
  },
  externals: { angular: 'angular' },
  resolve: { extensions: ['.ts', '.js'] },
  module: {
    rules: [
      {
        test: /\.ts$/,
        loader: 'ts-loader',
        options: { transpileOnly: true, compilerOptions: { noEmit: false, sourceMap: true, rootDir: 'src' } },
      },
    ],
  },
  optimization: { minimizer: [terser()] },
  performance: false,
};

const dropIn = {
  ...library,
  entry: DROP_IN,
  output: { path: library.output.path, filename: 'joinery-ui-bootstrap.min.js' },
  // Shorter private names keep it within its size limit.
  optimization: {
    minimizer: [terser({ properties: { regex: privateNamesIn(closureOf([DROP_IN])) } })],
  },
};

/** The script-tag builds. scripts/build.js runs them, and writes the other formats. */
module.exports = [library, dropIn];
