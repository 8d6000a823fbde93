import { isObject, JoineryError } from '../errors';

/** How each browser words a `fetch` that did not get through. It is a `TypeError`, but nobody's mistake. */
const NETWORK_FAILURE = /^(Failed to fetch|NetworkError|Load failed)/;
const MISTAKES = [TypeError, ReferenceError, RangeError, SyntaxError, URIError, JoineryError];
const ANGULAR_ERROR = /^\[(\$\w+|ng\w*):\w+\]/;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** What to wait for: any kind of promise, or the `$promise` of a `$resource`. Nothing for a plain value. */
export function promiseOf(reply: unknown): PromiseLike<unknown> | undefined {
  if (isThenable(reply)) return reply;
  return isObject(reply) && isThenable(reply.$promise) ? reply.$promise : undefined;
}

/** The body of an `$http` response. Any other value is its own body. */
export function bodyOf(reply: unknown): unknown {
  if (!isObject(reply) || !('data' in reply)) return reply;
  // Services and test doubles often pass on a response with only some of its parts.
  const isResponse =
    typeof reply.headers === 'function' ||
    Object.keys(reply).every((key) => /^(data|status|statusText|xhrStatus|headers|config)$/.test(key));
  return isResponse ? reply.data : reply;
}

/** The array in a reply: its body, or the `data` of an envelope. Nothing if the reply has another shape. */
export function listOf(reply: unknown): unknown[] | undefined {
  const body = bodyOf(reply);
  const list = isObject(body) && !Array.isArray(body) ? body.data : body;
  return Array.isArray(list) ? (list as unknown[]) : undefined;
}

/** Whether a rejection is a mistake in the code, as opposed to a request that failed or was refused. */
export function isProgrammingError(error: unknown): boolean {
  if (!(error instanceof Error) || NETWORK_FAILURE.test(error.message)) return false;
  return MISTAKES.some((type) => error instanceof type) || ANGULAR_ERROR.test(error.message);
}
