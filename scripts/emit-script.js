const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const webpack = require('webpack');
const [libraryConfig, dropInConfig] = require('../webpack.config');

function bundledPackages({ compilation }) {
  const folders = [...compilation.modules]
    .flatMap((module) => module.modules ?? [module])
    .map(({ resource }) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(resource ?? '')?.[0]);
  return [...new Set(folders)].filter(Boolean).sort();
}

/** A package that ships no license file is credited from its manifest. */
function notice(folder) {
  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
  const { name, version, license, author = '' } = JSON.parse(read('package.json'));
  const texts = fs.readdirSync(folder).filter((file) => /^licen[sc]e/i.test(file));
  const heading = `${name} ${version}, ${license}. ${author.name ?? author}`.trim();
  return [heading, ...texts.map(read)].join('\n\n');
}

/** Writes a script, and beside it the licenses of all that it contains. */
async function emit(dist, config) {
  const { name, version } = require('../package.json');
  const licenses = `${config.output.filename}.LICENSE.txt`;
  const banner = new webpack.BannerPlugin({
    banner: `${name} ${version}. Licenses: ${licenses}`,
    stage: webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1,
  });
  const stats = await promisify(webpack)({
    ...config,
    output: { ...config.output, path: dist },
    plugins: [banner],
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
  const notices = [config.context, ...bundledPackages(stats)].map(notice);
  fs.writeFileSync(path.join(dist, licenses), notices.join(`\n${'-'.repeat(80)}\n\n`));
}

const emitScript = (dist) => emit(dist, libraryConfig);
const emitDropIn = (dist) => emit(dist, dropInConfig);

module.exports = { emitDropIn, emitScript };
