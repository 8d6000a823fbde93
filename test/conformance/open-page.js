const path = require('node:path');
const esbuild = require('esbuild');
const { libraryStyles } = require('../../scripts/sources');

/** A blank page with Joinery freshly bundled, and page.js. */
async function openPage(browser) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [path.join(__dirname, 'page.js')],
    bundle: true,
    minify: true,
    write: false,
  });
  const page = await browser.newPage();
  await page.addStyleTag({ content: libraryStyles() });
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}

module.exports = { openPage };
