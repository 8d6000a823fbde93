const path = require('node:path');
const { missingPage } = require('./site/pages');

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const typeOf = (file) => TYPES[path.extname(file)] ?? 'text/plain; charset=utf-8';

/** The `{ type, body, status }` for a path, from what `siteFiles` gave. A page's `.html` may be left out. */
async function resolve(pathname, files) {
  const asked = pathname.replace(/\/$/, '/index.html').slice(1);
  const file = [asked, `${asked}.html`].find((name) => files.has(name));
  if (!file) return { type: TYPES['.html'], body: missingPage(asked), status: 404 };
  return { type: typeOf(file), body: await files.get(file)() };
}

module.exports = { resolve, typeOf };
