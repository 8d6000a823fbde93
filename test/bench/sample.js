// Runs in the browser.
const { angular, document, performance, pressKey } = globalThis;

const RENDER_LIMIT_MS = 180_000;
const PAUSE_MS = 250;
const DIGEST_WARM_UP_MS = 250;
const DIGEST_BATCH_MS = 10;
const DIGEST_BATCHES = 7;

/** Starts the application of one contender, and gives the steps of its one sample. */
export async function prepare(file, index, name) {
  const benchmark = [(await import(`./cases/${file}`)).default].flat()[index];
  const contender = { ...benchmark, ...benchmark.contenders[name] };
  const root = document.body.appendChild(document.createElement('div'));
  const errors = [];
  const injector = bootstrap(root, benchmark, benchmark.contenders[name], errors);
  const scope = Object.assign(injector.get('$rootScope'), contender.data());
  const view = { root, scope, injector, nextFrame, press: pressKey };
  const measures = {};
  await nextFrame();
  globalThis.gc();
  // Lets the browser finish starting this page, and closing the one before.
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));

  async function render() {
    const start = performance.now();
    root.innerHTML = contender.template;
    injector.get('$compile')(root.childNodes)(scope);
    scope.$digest();
    while (!contender.rendered(view)) {
      if (errors.length) throw errors[0];
      if (performance.now() - start > RENDER_LIMIT_MS) throw new Error(`${name} did not render ${file}.`);
      await new Promise((resolve) => setTimeout(resolve));
    }
    root.getBoundingClientRect();
    measures.render = performance.now() - start;
  }

  async function finish() {
    await nextFrame();
    Object.assign(measures, { digest: idleDigest(scope), watchers: liveWatchers(scope) });
    Object.assign(measures, await contender.measure?.(view));
    const verdict = await contender.check(view);
    if (errors.length) throw errors[0];
    if (verdict !== true) throw new Error(`${name} shows the wrong thing in ${file}.`);
    return measures;
  }

  return { render, finish };
}

function bootstrap(root, benchmark, contender, errors) {
  const app = angular.module('bench', contender.modules ?? []);
  app.value('$exceptionHandler', (error) => errors.push(error));
  app.config(['$compileProvider', (provider) => void provider.debugInfoEnabled(false)]);
  benchmark.setup?.(app);
  contender.setup?.(app);
  return angular.bootstrap(root, [app.name]);
}

/** Resolves once the next frame has been painted. */
function nextFrame() {
  return new Promise((resolve) => globalThis.requestAnimationFrame(() => setTimeout(resolve)));
}

/** Timed in batches, since one digest can be shorter than a tick of the clock. */
function idleDigest(scope) {
  // A new application has new closures, which the JavaScript engine must first optimize.
  for (const end = performance.now() + DIGEST_WARM_UP_MS; performance.now() < end;) scope.$digest();
  const batches = Array.from({ length: DIGEST_BATCHES }, () => {
    const start = performance.now();
    let count = 0;
    for (; performance.now() - start < DIGEST_BATCH_MS; count++) scope.$digest();
    return (performance.now() - start) / count;
  });
  return batches.sort((a, b) => a - b)[DIGEST_BATCHES >> 1];
}

/** The watchers that a digest visits. */
function liveWatchers(scope) {
  if (scope.$$suspended) return 0;
  let count = scope.$$watchers?.length ?? 0;
  for (let child = scope.$$childHead; child; child = child.$$nextSibling) count += liveWatchers(child);
  return count;
}
