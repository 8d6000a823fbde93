const path = require('node:path');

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
  performance: false,
};

const dropIn = {
  ...library,
  entry: './src/ui-bootstrap/index.ts',
  output: { path: library.output.path, filename: 'joinery-ui-bootstrap.min.js' },
};

/** The script-tag builds. scripts/build.js runs them, and writes the other formats. */
module.exports = [library, dropIn];
