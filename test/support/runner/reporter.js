const FRAMES_SHOWN = 4;
/** A line of a stack, as Chromium or Firefox writes it. */
const FRAME = /^\s*(at |<Jasmine>|\S*@\S+:\d+)/;
/** A place in the source or in a spec, once Karma has applied the source map. */
const OWN_PLACE = /((?:src|demo|test(?!\/support\/(?!\S*\.spec\.)))\/[\w/.-]+\.ts:\d+)/;

/** Prints failures with the lines of our own code that led to them, then the totals. */
function TerseReporter(formatError, config) {
  const totals = { passed: 0, failed: 0 };
  const times = new Map();

  function shorten(message) {
    let frames = 0;
    const lines = formatError(message)
      .split('\n')
      .flatMap((line) => {
        if (!FRAME.test(line) || /^\s*at <[a-z!]/.test(line)) {
          frames = 0;
          return line.trim() ? [line.slice(0, 600)] : [];
        }
        const [place] = OWN_PLACE.exec(line) ?? [];
        return place && frames++ < FRAMES_SHOWN ? [`  at ${place}`] : [];
      });
    return lines.map((line) => `    ${line}`).join('\n');
  }

  function fail(title, messages) {
    totals.failed++;
    console.log(`FAILED ${title}\n${messages.map(shorten).join('\n')}\n`);
  }

  this.onSpecComplete = (_browser, { skipped, success, suite, description, log, time }) => {
    if (skipped) return;
    const title = [...suite, description].join(' > ');
    times.set(title, time);
    if (success) totals.passed++;
    else fail(title, log.length ? log : ['The spec has no expectations.']);
  };
  this.onBrowserError = (_browser, error) => fail('outside a spec', [String(error?.message ?? error)]);
  this.onBrowserLog = (_browser, text, level) => console.log(`${level}: ${text}`);
  this.onBrowserComplete = (_browser, result) => {
    if (totals.failed && result?.order) console.log(`Repeat this order with --seed=${result.order.seed}`);
  };
  this.onExit = (done) => {
    const slowest = [...times].sort((a, b) => b[1] - a[1]).slice(0, config.slowest ?? 0);
    for (const [title, time] of slowest) console.log(`${String(time).padStart(6)} ms  ${title}`);
    if (!totals.passed && !totals.failed) console.log('No spec ran.');
    process.stdout.write(`${totals.passed} passed, ${totals.failed} failed\n`, () => done());
  };
}
TerseReporter.$inject = ['formatError', 'config'];

module.exports = { 'reporter:terse': ['type', TerseReporter] };
