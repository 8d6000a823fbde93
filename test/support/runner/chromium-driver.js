const { chromium } = require('playwright-core');
const { MEDIA, VIEWPORT } = require('./device');

/** Gives Karma's page `window.drive(command, ...args)`: the `Driver` of ../driver.ts. */
async function driveChromium(debuggingUrl, prepareFrame) {
  const [context] = (await chromium.connectOverCDP(debuggingUrl)).contexts();
  const page = context.pages().find((open) => open.url().startsWith('http:'));
  const commands = createCommands(page, await context.newCDPSession(page));
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await commands.viewport();
  await commands.media();
  await page.evaluate(prepareFrame);
  await page.exposeFunction('drive', async (name, ...args) => void (await commands[name](...args)));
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

module.exports = { driveChromium };
