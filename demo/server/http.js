const { HttpError } = require('./endpoint');

const MAX_BODY_BYTES = 10 * 1024 * 1024;

function urlOf(req) {
  return URL.parse(req.url, 'http://localhost') ?? new URL('http://localhost/malformed');
}

function send(res, type, body, status = 200) {
  res.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store' });
  res.end(body);
}

function sendError(res, error) {
  if (!error.status) console.error(error.message);
  if (res.headersSent) res.destroy();
  else send(res, 'text/plain; charset=utf-8', error.message, error.status ?? 500);
}

async function readBody(req) {
  const chunks = [];
  let size = 0;
  for await (const chunk of req) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) throw new HttpError(413, 'The request is too large.');
  return Buffer.concat(chunks);
}

module.exports = { readBody, send, sendError, urlOf };
