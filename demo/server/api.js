const fs = require('node:fs');
const path = require('node:path');
const { sendError, urlOf } = require('./http');

function endpointFor(url) {
  const name = /^\/api\/([\w-]+)(\/|$)/.exec(url.pathname)?.[1];
  const file = name && path.join(__dirname, 'api', `${name}.js`);
  return file && fs.existsSync(file) ? require(file) : {};
}

/** Connect-style middleware: `api/<name>.js` answers `/api/<name>`. */
async function api(req, res, next) {
  try {
    const url = urlOf(req);
    const { request } = endpointFor(url);
    await (request ? request(req, res, url) : next());
  } catch (error) {
    sendError(res, error);
  }
}

/** Returns whether an endpoint took the socket. Others are left alone, since Karma has a socket of its own. */
function upgrade(req, socket, head) {
  const url = urlOf(req);
  const endpoint = endpointFor(url);
  endpoint.upgrade?.(req, socket, head, url);
  return !!endpoint.upgrade;
}

module.exports = { api, upgrade };
