const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { connect } = require('./bidi');
const { MEDIA, VIEWPORT } = require('./device');
const { startFirefox } = require('./firefox-process');
const inWindow = require('./firefox-window');

const BUTTONS = { left: 0, middle: 1, right: 2 };

/** WebDriver's code points for the keys that have names. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Meta: '\uE03D',
  ControlOrMeta: process.platform === 'darwin' ? '\uE03D' : '\uE009',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`F${n + 1}`, String.fromCharCode(0xe031 + n)])),
};

/** Opens Karma's page and gives it `window.drive(command, ...args)`: the `Driver` of ../driver.ts. */
async function openFirefox(url, prepareFrame) {
  const firefox = await startFirefox();
  try {
    const bidi = await connect(firefox.url);
    await bidi.send('session.new', {
      capabilities: { alwaysMatch: { unhandledPromptBehavior: { default: 'dismiss', file: 'dismiss' } } },
    });
    await bidi.send('session.subscribe', { events: ['script.message', 'input.fileDialogOpened'] });
    const first = async (query) => (await bidi.send('browsingContext.getTree', query)).contexts[0].context;
    const context = await first({});
    const browserWindow = { context: await first({ 'moz:scope': 'chrome' }) };
    const around = (action, ...args) => bidi.call(browserWindow, action, ...args);

    const commands = createCommands(bidi, context, around, firefox.folder);
    await around(inWindow.suppressMenus);
    await commands.viewport();
    await commands.media();
    await exposeDrive(bidi, commands);
    await bidi.send('script.addPreloadScript', { functionDeclaration: String(prepareFrame) });
    await bidi.send('browsingContext.navigate', { context, url, wait: 'none' });
    return firefox;
  } catch (error) {
    await firefox.close();
    throw error;
  }
}

function exposeDrive(bidi, commands) {
  bidi.events.on('script.message', async ({ data, source }) => {
    const [id, name, ...args] = JSON.parse(data.value);
    const run = async () => void (await commands[name](...args));
    const failure = await run().catch((error) => error.message);
    await bidi.call({ realm: source.realm }, (...reply) => window.drive.answer(...reply), id, failure);
  });

  function install(post) {
    const waiting = [];
    window.drive = (...command) =>
      new Promise((resolve, reject) =>
        post(JSON.stringify([waiting.push({ resolve, reject }) - 1, ...command])),
      );
    window.drive.answer = (id, failure) =>
      failure ? waiting[id].reject(new Error(failure)) : waiting[id].resolve();
  }
  return bidi.send('script.addPreloadScript', {
    functionDeclaration: String(install),
    arguments: [{ type: 'channel', value: { channel: 'drive' } }],
  });
}

/** Runs in Karma's page. The leak check has patched `addEventListener` in the specs' frame, so use the page's. */
function expectEvent(type) {
  window.expectedEvent = new Promise((resolve) =>
    window.addEventListener.call(window.frames[0], type, () => resolve(), { capture: true, once: true }),
  );
}

function waitForEvent(type) {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`The page got no ${type} event.`)), 10_000);
    window.expectedEvent.then(resolve);
  });
}

function createCommands(bidi, context, around, folder) {
  const perform = (type, ...actions) =>
    bidi.send('input.performActions', { context, actions: [{ type, id: type, actions }] });
  const key = (type) => (name) => ({ type, value: KEYS[name] ?? name });
  const stroke = (names) => [...names.map(key('keyDown')), ...names.toReversed().map(key('keyUp'))];
  const down = (button) => ({ type: 'pointerDown', button: BUTTONS[button] });
  const up = (button) => ({ type: 'pointerUp', button: BUTTONS[button] });
  let size = VIEWPORT;
  let pointer;
  let finger;
  let composing = false;

  /** Input from Firefox's window has a queue of its own, so BiDi's next key or answer could overtake it. */
  async function deliver(type, action, ...args) {
    await bidi.call({ context }, expectEvent, type);
    await around(action, ...args);
    await bidi.call({ context }, waitForEvent, type);
  }
  /** Once the page has ended a composition, Firefox drops BiDi's keys until it has seen one end from our side. */
  async function endComposition() {
    composing = false;
    await deliver('compositionend', inWindow.cancelComposition);
  }
  async function sendKeys(...actions) {
    if (composing && !(await around(inWindow.hasComposition)).result.value) await endComposition();
    await perform('key', ...actions);
  }
  function inputMethod(text, isDraft) {
    composing = isDraft;
    return deliver(isDraft ? 'compositionupdate' : 'compositionend', inWindow.inputMethod, text, isDraft);
  }

  const commands = {
    keyDown: (name) => sendKeys(key('keyDown')(name)),
    keyUp: (name) => sendKeys(key('keyUp')(name)),
    press: (keys) =>
      keys === 'ContextMenu'
        ? deliver('contextmenu', inWindow.menuKey)
        : sendKeys(...stroke(keys.split(/(?<=.)\+/))),
    async type(text) {
      for (const character of text) await sendKeys(...stroke([character]));
    },
    insertText: (text) => inputMethod(text, false),
    compose: (text) => inputMethod(text, true),
    mouseMove({ x, y }) {
      // BiDi keeps the pointer in the viewport. Its last pixel is the nearest thing to outside.
      const within = (value, length) => (value < 0 || value >= length ? length - 1 : value);
      pointer = { x: within(x, size.width), y: within(y, size.height) };
      return perform('pointer', { type: 'pointerMove', ...pointer });
    },
    mouseDown: (button) => perform('pointer', down(button)),
    mouseUp: (button) => perform('pointer', up(button)),
    click: (button, count) =>
      perform(
        'pointer',
        ...Array(count)
          .fill([down(button), up(button)])
          .flat(),
      ),
    wheel: ({ x, y }) =>
      perform('wheel', {
        type: 'scroll',
        x: Math.round(pointer.x),
        y: Math.round(pointer.y),
        deltaX: Math.round(x),
        deltaY: Math.round(y),
      }),
    touch: (phase, point) => around(inWindow.touch, (finger = point ?? finger), phase !== 'End'),
    timeZone: (timezone = null) =>
      bidi.send('emulation.setTimezoneOverride', { contexts: [context], timezone }),
    viewport: (viewport = VIEWPORT) =>
      bidi.send('browsingContext.setViewport', { context, viewport: (size = viewport) }),
    media: (features = MEDIA) => around(inWindow.setMedia, features),
    async reset() {
      if (composing) await endComposition();
      await around(inWindow.focusPage);
    },
    async chooseFiles(point, files) {
      const opened = once(bidi.events, 'input.fileDialogOpened', { signal: AbortSignal.timeout(10_000) });
      await commands.mouseMove(point);
      await commands.click('left', 1);
      const [picker] = await opened;
      const paths = files.map(({ name, bytes }) => {
        const file = path.join(fs.mkdtempSync(path.join(folder, 'chosen-')), name);
        fs.writeFileSync(file, bytes, 'base64');
        return file;
      });
      await bidi.send('input.setFiles', { context: picker.context, element: picker.element, files: paths });
    },
  };
  return commands;
}

module.exports = { openFirefox };
