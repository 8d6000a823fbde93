const { setTimeout: sleep } = require('node:timers/promises');
const { HttpError, readBody, sendJson } = require('../http');

const MAX_DELAY_MS = 3000;

/**
 * `POST /api/uploads` takes a form with one file, answers `{name, size, field, fields}`, and stores nothing.
 * `delay`, in the query or the form, holds the reply back by that many milliseconds; `fail=true` makes it a 503.
 */
exports.request = async (req, res, { searchParams }) => {
  if (req.method !== 'POST' && req.method !== 'PUT') throw new HttpError(405, 'Use POST or PUT.');
  const parts = await readForm(req);
  const [field, file] = parts.find(([, value]) => typeof value !== 'string') ?? [];
  if (!file) throw new HttpError(400, 'The form has no file.');
  const fields = Object.fromEntries(parts.filter(([, value]) => typeof value === 'string'));
  const { delay, fail } = { ...Object.fromEntries(searchParams), ...fields };
  await sleep(Math.max(0, Math.min(Number(delay) || 0, MAX_DELAY_MS)));
  if (fail === 'true') throw new HttpError(503, 'The store is out of order.');
  sendJson(res, { name: file.name, size: file.size, field, fields });
};

async function readForm(req) {
  const headers = { 'Content-Type': req.headers['content-type'] ?? '' };
  try {
    return [...(await new Response(await readBody(req), { headers }).formData())];
  } catch (error) {
    throw error.status ? error : new HttpError(400, 'The request is not a whole form.');
  }
}
