const path = require('node:path');
const { bundleSpecs } = require('./test/support/runner/bundle');
const launcher = require('./test/support/runner/launcher');
const reporter = require('./test/support/runner/reporter');
const server = require('./test/support/runner/server');

const served = (pattern) => ({ pattern, watched: false });

/** `config.specs` holds the options of test/support/run-specs.js; a bare `karma start` runs everything. */
module.exports = async (config) => {
  const options = config.specs ?? {};
  const bundle = await bundleSpecs(options);
  const libraries = [
    'axe-core/axe.min.js',
    ...(options.jquery ? ['jquery'] : []),
    'angular/angular.js',
    'angular-animate/angular-animate.js',
    'angular-aria/angular-aria.js',
  ];

  config.set({
    basePath: __dirname,
    plugins: [require('karma-jasmine'), launcher, reporter, server],
    frameworks: ['jasmine'],
    files: [...libraries.map((name) => require.resolve(name)), bundle.styles, bundle.script].map(served),
    customContextFile: path.join(__dirname, 'test/support/page/context.html'),
    beforeMiddleware: ['demo'],
    browsers: ['Driven'],
    firefox: options.firefox,
    reporters: ['terse'],
    specSourceMap: `${bundle.script}.map`,
    client: {
      args: options.grep ? ['--grep', options.grep] : [],
      jasmine: { seed: options.seed, failSpecWithNoExpectations: true, timeoutInterval: 20_000 },
    },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    port: 0,
    singleRun: true,
    autoWatch: false,
    logLevel: 'ERROR',
    browserNoActivityTimeout: 120_000,
    pingTimeout: 120_000,
  });
};
