const { holdBack, HttpError, readJson } = require('../endpoint');

const TAKEN = new Set(['ada', 'admin', 'grace', 'slowpoke']);
const USUAL_MS = 150;
const SLOW_MS = 1500;

let flakyRequests = 0;

const isFree = (name) => !TAKEN.has(name.toLowerCase());

/**
 * `GET /api/usernames?name=ada` gives `{available}`. A name that starts with "slow" takes long, and of the
 * requests for those that start with "flaky" every other one fails.
 */
async function check(name) {
  if (!name) throw new HttpError(400, '"name" is missing.');
  await holdBack(name.startsWith('slow') ? SLOW_MS : USUAL_MS);
  if (name.startsWith('flaky') && ++flakyRequests % 2) throw new HttpError(503, 'The directory is busy.');
  return Response.json({ available: isFree(name) });
}

/** `POST /api/usernames` with `{username, email}` gives `{username}`, or 422 and `{errors}`. Nothing is stored. */
async function signUp(account) {
  const { username, email } = account ?? {};
  const errors = {};
  if (typeof username !== 'string' || !isFree(username)) errors.username = 'Choose another name.';
  if (typeof email !== 'string' || email.endsWith('.invalid')) errors.email = 'No mail reaches this address.';
  await holdBack(USUAL_MS);
  if (Object.keys(errors).length) return Response.json({ errors }, { status: 422 });
  return Response.json({ username }, { status: 201 });
}

exports.request = async (request, { searchParams }) =>
  request.method === 'POST' ? signUp(await readJson(request)) : check(searchParams.get('name'));
