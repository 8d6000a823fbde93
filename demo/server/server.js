const { once } = require('node:events');
const http = require('node:http');
const { api, upgrade } = require('./api');
const { send, urlOf } = require('./http');
const { resolve } = require('./routes');
const { siteFiles } = require('./site/files');
const { CSP } = require('./site/shell');

/** Serves on loopback under a strict CSP. `handler` answers whatever is not an API call. */
async function listen(handler, port = 0) {
  const sockets = new Set();
  const server = http.createServer((req, res) => {
    res.setHeader('Content-Security-Policy', CSP);
    res.setHeader('X-Content-Type-Options', 'nosniff');
    api(req, res, async () => {
      const { type, body, status } = await handler(urlOf(req).pathname);
      send(res, type, body, status);
    });
  });
  server.on('upgrade', (req, socket, head) => upgrade(req, socket, head) || socket.destroy());
  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** With `cache`, each file is built once; without, a reload shows an edit. `options` go to `siteFiles`. */
function startDemo({ port, cache, ...options } = {}) {
  const files = cache ? siteFiles(options) : undefined;
  return listen((pathname) => resolve(pathname, files ?? siteFiles(options)), port);
}

module.exports = { listen, startDemo };
