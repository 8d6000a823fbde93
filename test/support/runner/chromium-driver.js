const { chromium } = require('playwright-core');
const { findBrowser } = require('../browser');
const { MEDIA, VIEWPORT } = require('./device');

/** Opens Karma's page and gives it `window.drive(command, ...args)`: the `Driver` of ../driver.ts. */
async function openChromium(url, prepareFrame) {
  const browser = await chromium.launch(await findBrowser());
  try {
    const page = await browser.newPage({
      viewport: VIEWPORT,
      locale: 'en-US',
      permissions: ['clipboard-read', 'clipboard-write'],
      ...MEDIA,
    });
    const commands = createCommands(page, await page.context().newCDPSession(page));
    await page.exposeFunction('drive', async (name, ...args) => void (await commands[name](...args)));
    await page.addInitScript(prepareFrame);
    await page.goto(url, { waitUntil: 'commit' });
    return browser;
  } catch (error) {
    await browser.close();
    throw error;
  }
}

function createCommands(page, devtools) {
  const { keyboard, mouse } = page;
  return {
    keyDown: (key) => keyboard.down(key),
    keyUp: (key) => keyboard.up(key),
    press: (keys) => keyboard.press(keys),
    type: (text) => keyboard.type(text),
    insertText: (text) => keyboard.insertText(text),
    compose: (text) =>
      devtools.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    mouseMove: ({ x, y }) => mouse.move(x, y),
    mouseDown: (button) => mouse.down({ button }),
    mouseUp: (button) => mouse.up({ button }),
    async click(button, count) {
      for (let clickCount = 1; clickCount <= count; clickCount++) {
        await mouse.down({ button, clickCount });
        await mouse.up({ button, clickCount });
      }
    },
    wheel: ({ x, y }) => mouse.wheel(x, y),
    touch: (phase, point) =>
      devtools.send('Input.dispatchTouchEvent', { type: `touch${phase}`, touchPoints: point ? [point] : [] }),
    viewport: (size) => page.setViewportSize(size ?? VIEWPORT),
    media: (features) => page.emulateMedia(features ?? MEDIA),
    timeZone: (timezoneId = '') => devtools.send('Emulation.setTimezoneOverride', { timezoneId }),
    reset() {},
    async chooseFiles({ x, y }, files) {
      const opened = page.waitForEvent('filechooser', { timeout: 5000 });
      // A round trip, so that the picker is intercepted before the click opens it.
      await page.evaluate('0');
      const [chooser] = await Promise.all([opened, mouse.click(x, y)]);
      await chooser.setFiles(
        files.map(({ name, type, bytes }) => ({
          name,
          mimeType: type,
          buffer: Buffer.from(bytes, 'base64'),
        })),
      );
    },
  };
}

module.exports = { openChromium };
