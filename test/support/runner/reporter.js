const fs = require('node:fs');
const { SourceMap } = require('node:module');
const path = require('node:path');
const { ROOT } = require('./bundle');

const FRAMES_SHOWN = 4;
/** A line of a stack, as Chromium or Firefox writes it. */
const FRAME = /^\s*(at .*(https?:\/\/|<anonymous>)|(at )?<Jasmine>|\S*@https?:\/\/)/;

/** Prints failures with their source lines, then the totals. */
function TerseReporter(config) {
  const totals = { passed: 0, failed: 0 };
  let map;

  function locate(frame) {
    const [, line, column] = /specs\.js\S*?:(\d+):(\d+)/.exec(frame) ?? [];
    if (!line) return undefined;
    map ??= new SourceMap(JSON.parse(fs.readFileSync(config.specSourceMap, 'utf8')));
    const { originalSource, originalLine } = map.findEntry(line - 1, column - 1);
    if (!originalSource) return undefined;
    const file = path.resolve(fs.realpathSync(path.dirname(config.specSourceMap)), originalSource);
    const name = path.relative(ROOT, file).replaceAll('\\', '/');
    if (/^node_modules|^test\/support\/(?!.*\.spec\.)/.test(name) || !fs.existsSync(file)) return undefined;
    const source = fs.readFileSync(file, 'utf8').split('\n')[originalLine] ?? '';
    return `  at ${name}:${originalLine + 1}  ${source.trim().slice(0, 110)}`;
  }

  function shorten(message) {
    let frames = 0;
    const lines = message.split('\n').flatMap((line) => {
      if (!FRAME.test(line)) {
        frames = 0;
        return line.trim() ? [line.slice(0, 600)] : [];
      }
      const place = locate(line);
      return place && frames++ < FRAMES_SHOWN ? [place] : [];
    });
    return lines.map((line) => `    ${line}`).join('\n');
  }

  function fail(title, messages) {
    totals.failed++;
    console.log(`FAILED ${title}\n${messages.map(shorten).join('\n')}\n`);
  }

  this.onSpecComplete = (_browser, { skipped, success, suite, description, log }) => {
    if (skipped) return;
    if (success) totals.passed++;
    else fail([...suite, description].join(' > '), log.length ? log : ['The spec has no expectations.']);
  };
  this.onBrowserError = (_browser, error) => fail('outside a spec', [String(error?.message ?? error)]);
  this.onBrowserLog = (_browser, text, level) => console.log(`${level}: ${text}`);
  this.onBrowserComplete = (_browser, result) => {
    if (totals.failed && result?.order) console.log(`Repeat this order with --seed ${result.order.seed}`);
  };
  this.onExit = (done) => {
    if (!totals.passed && !totals.failed) console.log('No spec ran.');
    process.stdout.write(`${totals.passed} passed, ${totals.failed} failed\n`, () => done());
  };
}
TerseReporter.$inject = ['config'];

module.exports = { 'reporter:terse': ['type', TerseReporter] };
