/** Errors, warnings and CSP violations since the spec began, less those that it claimed. */
interface Noise {
  source: string;
  isError: boolean;
  message: string;
  stack?: string;
  value: unknown;
}

let unclaimed: Noise[] = [];

export function record(source: string, isError: boolean, ...values: unknown[]) {
  const error = values.find((value) => value instanceof Error);
  // AngularJS both reports and rethrows some errors.
  if (error && unclaimed.some(({ value }) => value === error)) return;
  const message = values.map((value) => (value instanceof Error ? value.message : String(value))).join(' ');
  unclaimed.push({ source, isError, message, stack: (error ?? new Error()).stack, value: error });
}

function claim(matches: (noise: Noise) => boolean) {
  const claimed = unclaimed.filter(matches);
  unclaimed = unclaimed.filter((noise) => !claimed.includes(noise));
  return claimed.map(({ message }) => message);
}

/** Claims every error so far, and returns the messages. */
export const errors = () => claim(({ isError }) => isError);

/** Claims every warning and other log line so far, and returns the messages. */
export const warnings = () => claim(({ isError }) => !isError);

/** Expects and claims `[joinery:code]`, or any error that matches a pattern. Returns its message. */
export function expectError(code: string | RegExp, action?: () => unknown) {
  try {
    action?.();
  } catch (error) {
    record('A call', true, error);
  }
  return expectNoise(true, typeof code === 'string' ? `[joinery:${code}]` : code);
}

/** Expects and claims a warning that holds this text. Returns its message. */
export const expectWarning = (text: string | RegExp) => expectNoise(false, text);

function expectNoise(error: boolean, text: string | RegExp) {
  const matches = (message: string) =>
    typeof text === 'string' ? message.includes(text) : text.test(message);
  const claimed = claim(({ isError, message }) => isError === error && matches(message));
  expect(claimed.length)
    .withContext(`${error ? 'Errors' : 'Warnings'} with ${String(text)}`)
    .toBeGreaterThan(0);
  return claimed[0] ?? '';
}

export function takeNoise() {
  return unclaimed.splice(0).map(({ source, message, stack = '' }) => {
    const frames = stack.split('\n').filter((line) => /:\d+:\d+\)?$/.test(line));
    return [`Noise: ${source}: ${message}`, ...frames].join('\n');
  });
}

export const recordingLog = () =>
  Object.fromEntries(
    ['error', 'warn', 'info', 'log', 'debug'].map((level) => [
      level,
      (...values: unknown[]) => record(`$log.${level}`, level === 'error', ...values),
    ]),
  );

export function listenForNoise() {
  console.error = (...values) => record('console.error', true, ...values);
  console.warn = (...values) => record('console.warn', false, ...values);
  document.addEventListener('securitypolicyviolation', (event) => {
    const place = `${event.sourceFile}:${event.lineNumber}`;
    record('CSP', true, `${event.effectiveDirective} blocked ${event.blockedURI} (${place})`);
  });

  // Jasmine sends unhandled rejections to `onerror` too. During a spec it is ours, so that they can be claimed.
  let jasmineHandler: OnErrorEventHandler;
  beforeEach(() => {
    jasmineHandler = window.onerror;
    window.onerror = (message, _file, _line, _column, error) => record('Uncaught', true, error ?? message);
  });
  afterEach(() => {
    window.onerror = jasmineHandler;
  });
}
