// Every file of the site. `npm start` serves them, and `npm run site` writes them.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../../../scripts/sources');
const { EXAMPLES } = require('../catalog');
const assets = require('./assets');
const { dropInFiles, dropInPage } = require('./drop-in');
const { homePage } = require('./home');
const { targetOf } = require('./links');
const { linksOf } = require('./markdown');
const { readOutline } = require('./outline');
const { alonePage, featurePage, howPage, manualPage } = require('./pages');
const { searchIndex } = require('./search-index');

const PAGES = { home: homePage, how: howPage, dropIn: dropInPage, feature: featurePage, manual: manualPage };

const copyOf =
  (...parts) =>
  () =>
    fs.readFileSync(path.join(...parts));

function featureFiles(feature, options) {
  const fetched = fs.readdirSync(path.join(EXAMPLES, feature.name)).filter((file) => file.startsWith('_'));
  return [
    [`assets/features/${feature.name}.js`, () => assets.examplesScript(feature)],
    [`assets/features/${feature.name}.css`, () => assets.examplesStyles(feature)],
    ...fetched.map((file) => [`examples/${feature.name}/${file}`, copyOf(EXAMPLES, feature.name, file)]),
    ...feature.examples.map((example) => {
      const page = `examples/${feature.name}/${example.name}.html`;
      return [page, () => alonePage(page, feature, example, options)];
    }),
  ];
}

/** The files of the repository that the manual links to. */
const linkedFiles = (pages) =>
  pages
    .flatMap(({ sections }) => sections)
    .flatMap((section) => linksOf(section).map((link) => targetOf(pages, section.file, link)))
    .filter(({ copy }) => copy)
    .map(({ url, copy }) => [url, copyOf(ROOT, copy)]);

function once(make) {
  let content;
  return () => (content ??= make());
}

/**
 * By its path in the site, a function that gives each file's content or a promise of it.
 * With `realApi`, the examples ask the server and not the stand-in.
 */
function siteFiles(options = {}) {
  const pages = readOutline();
  const files = [
    ...pages.map((page) => [page.path, () => PAGES[page.kind](pages, page, options)]),
    ...pages.filter(({ kind }) => kind === 'feature').flatMap((page) => featureFiles(page, options)),
    ...linkedFiles(pages),
    ...dropInFiles(),
    // Not the minified file, whose error messages are only links.
    ['assets/angular.js', copyOf(require.resolve('angular/angular.js'))],
    ['assets/joinery.js', assets.libraryScript],
    ['assets/site.js', assets.siteScript],
    ['assets/site.css', assets.siteStyles],
    ['assets/stand-in.js', assets.standInScript],
    ['assets/logo.svg', copyOf(assets.DEMO, 'site/logo.svg')],
    ['assets/search.json', () => JSON.stringify(searchIndex(pages))],
    // Without this, GitHub Pages leaves out the files whose names start with an underscore.
    ['.nojekyll', () => ''],
  ];
  return new Map(files.map(([file, make]) => [file, once(make)]));
}

/** Replaces the folder with the site, and returns the paths in it. A failure to build leaves the folder as it was. */
async function writeSite(folder) {
  const files = await Promise.all([...siteFiles()].map(async ([file, make]) => [file, await make()]));
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [file, content] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), content);
  }
  return files.map(([file]) => file);
}

module.exports = { siteFiles, writeSite };
