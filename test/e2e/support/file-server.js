const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const { typeOf } = require('../../../demo/server/routes');

/** Serves a folder's files under `base`, and nothing else: no API, no rewrites, no policy. */
async function serveFolder(folder, base) {
  const server = http.createServer((req, res) => {
    const { pathname } = new URL(req.url, 'http://localhost');
    if (!pathname.startsWith(`${base}/`)) return res.writeHead(404).end();
    const file = path.join(folder, pathname.slice(base.length));
    fs.readFile(file, (error, content) => {
      res.writeHead(error ? 404 : 200, { 'Content-Type': typeOf(file), 'Cache-Control': 'max-age=600' });
      res.end(content);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}

module.exports = { serveFolder };
