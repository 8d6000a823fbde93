// A script cannot press a real key. These plugins give the specs `window.drive`, which asks the browser to.
const { debuggingUrl } = require('./chrome');
const { driveChromium } = require('./chromium-driver');
const { openFirefox } = require('./firefox-driver');

/** Reduces Karma's own page to its frame, so that frame and viewport coordinates are the same. */
function prepareFrame() {
  if (window.top !== window) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
    body > :not(iframe) { display: none }
    iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0 }`);
  document.adoptedStyleSheets = [sheet];
}

/** Attaches to the Chrome that karma-chrome-launcher has started. */
function attachToChrome(emitter, config) {
  if (config.firefox) return;
  emitter.once('browser_register', async () => {
    try {
      await driveChromium(debuggingUrl(), prepareFrame);
    } catch (error) {
      console.error(`Real input needs the launcher ChromeHeadlessWithInput. ${error.message}`);
      process.exit(1);
    }
  });
}
attachToChrome.$inject = ['emitter', 'config'];

/** karma-firefox-launcher cannot turn on the remote control that real input needs. */
function FirefoxWithInput(baseLauncherDecorator) {
  baseLauncherDecorator(this);
  this.name = 'Firefox';
  let opening;

  this.on('start', (url) => {
    opening = openFirefox(url, prepareFrame);
    opening.catch((error) => {
      console.error(error.message);
      this._done('cannot start');
    });
  });

  this.on('kill', (done) => {
    Promise.resolve(opening)
      .then((browser) => browser?.close())
      .then(() => done(), done);
  });
}
FirefoxWithInput.$inject = ['baseLauncherDecorator'];

module.exports = {
  'framework:real-input': ['factory', attachToChrome],
  'launcher:FirefoxWithInput': ['type', FirefoxWithInput],
};
