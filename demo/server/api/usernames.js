const { setTimeout: delay } = require('node:timers/promises');
const { HttpError, readJson, sendJson } = require('../http');

const TAKEN = new Set(['ada', 'admin', 'grace', 'slowpoke']);
const USUAL_MS = 150;
const SLOW_MS = 1500;

let flakyRequests = 0;

const isFree = (name) => !TAKEN.has(name.toLowerCase());

/**
 * `GET /api/usernames?name=ada` gives `{available}`. A name that starts with "slow" takes long, and of the
 * requests for those that start with "flaky" every other one fails.
 */
async function check(res, name) {
  if (!name) throw new HttpError(400, '"name" is missing.');
  await delay(name.startsWith('slow') ? SLOW_MS : USUAL_MS);
  if (name.startsWith('flaky') && ++flakyRequests % 2) throw new HttpError(503, 'The directory is busy.');
  sendJson(res, { available: isFree(name) });
}

/** `POST /api/usernames` with `{username, email}` gives `{username}`, or 422 and `{errors}`. Nothing is stored. */
async function signUp(res, account) {
  const { username, email } = account ?? {};
  const errors = {};
  if (typeof username !== 'string' || !isFree(username)) errors.username = 'Choose another name.';
  if (typeof email !== 'string' || email.endsWith('.invalid')) errors.email = 'No mail reaches this address.';
  await delay(USUAL_MS);
  if (Object.keys(errors).length) sendJson(res, { errors }, 422);
  else sendJson(res, { username }, 201);
}

exports.request = async (req, res, { searchParams }) =>
  req.method === 'POST' ? signUp(res, await readJson(req)) : check(res, searchParams.get('name'));
