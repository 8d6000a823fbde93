// Serves the endpoints of api/ from Node. demo/site/stand-in runs the same ones in a page.
const fs = require('node:fs');
const path = require('node:path');
const { WebSocketServer } = require('ws');
const { answer, endpointName } = require('./endpoint');
const { readBody, send, sendError, urlOf } = require('./http');

const sockets = new WebSocketServer({ noServer: true, maxPayload: 1024 });

function endpointFor(url) {
  const name = endpointName(url);
  const file = name && path.join(__dirname, 'api', `${name}.js`);
  return file && fs.existsSync(file) ? require(file) : {};
}

async function sendAnswer(endpoint, url, req, res) {
  const { method } = req;
  const headers = { 'Content-Type': req.headers['content-type'] ?? '' };
  const body = method === 'GET' || method === 'HEAD' ? undefined : await readBody(req);
  const response = await answer(endpoint, new Request(url, { method, headers, body }));
  send(res, response.headers.get('Content-Type'), await response.text(), response.status);
}

/** The endpoint's messages, for an EventSource. */
function sendEvents(endpoint, url, res) {
  res.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
  const stop = endpoint.messages(url, (message) => res.write(`data: ${message}\n\n`));
  res.on('close', stop);
}

/** Connect-style middleware: `api/<name>.js` answers `/api/<name>`. */
async function api(req, res, next) {
  try {
    const url = urlOf(req);
    const endpoint = endpointFor(url);
    if (endpoint.request) await sendAnswer(endpoint, url, req, res);
    else if (endpoint.messages) sendEvents(endpoint, url, res);
    else await next();
  } catch (error) {
    sendError(res, error);
  }
}

/** Returns whether an endpoint took the socket. Others are left alone, since Karma has a socket of its own. */
function upgrade(req, socket, head) {
  const url = urlOf(req);
  const { messages } = endpointFor(url);
  if (!messages) return false;
  sockets.handleUpgrade(req, socket, head, (client) => {
    const stop = messages(url, (message) => client.send(message));
    client.on('close', stop).on('error', stop);
  });
  return true;
}

module.exports = { api, upgrade };
