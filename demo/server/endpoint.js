// What the endpoints of api/ share. They also run in the site's pages, so they use nothing of Node's.
const MAX_DELAY_MS = 3000;

/** An error that is answered with its status. */
class HttpError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** `orders` for `/api/orders/A-1001`. */
const endpointName = (url) => /^\/api\/([\w-]+)(\/|$)/.exec(url.pathname)?.[1];

/** The endpoint's `Response` to a `Request`. */
async function answer(endpoint, request) {
  try {
    return await endpoint.request(request, new URL(request.url));
  } catch (error) {
    if (error instanceof HttpError) return new Response(error.message, { status: error.status });
    throw error;
  }
}

/** Waits that many milliseconds, within a limit, since a request may give the number. */
function holdBack(delay) {
  const milliseconds = Math.max(0, Math.min(Number(delay) || 0, MAX_DELAY_MS));
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** An empty body gives `undefined`. */
async function readJson(request) {
  const body = await request.text();
  try {
    return body ? JSON.parse(body) : undefined;
  } catch {
    throw new HttpError(400, 'The request is not JSON.');
  }
}

module.exports = { answer, endpointName, holdBack, HttpError, readJson };
