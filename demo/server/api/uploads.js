const { holdBack, HttpError } = require('../endpoint');

/**
 * `POST /api/uploads` takes a form with one file, answers `{name, size, field, fields}`, and stores nothing.
 * `delay`, in the query or the form, holds the reply back by that many milliseconds; `fail=true` makes it a 503.
 */
exports.request = async (request, { searchParams }) => {
  if (request.method !== 'POST' && request.method !== 'PUT') throw new HttpError(405, 'Use POST or PUT.');
  const parts = await readForm(request);
  const [field, file] = parts.find(([, value]) => typeof value !== 'string') ?? [];
  if (!file) throw new HttpError(400, 'The form has no file.');
  const fields = Object.fromEntries(parts.filter(([, value]) => typeof value === 'string'));
  const { delay, fail } = { ...Object.fromEntries(searchParams), ...fields };
  await holdBack(delay);
  if (fail === 'true') throw new HttpError(503, 'The store is out of order.');
  return Response.json({ name: file.name, size: file.size, field, fields });
};

async function readForm(request) {
  try {
    return [...(await request.formData())];
  } catch {
    throw new HttpError(400, 'The request is not a whole form.');
  }
}
