const { openChromium } = require('./chromium-driver');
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

/** A Karma launcher whose browser takes real input from the specs. */
function DrivenLauncher(baseLauncherDecorator, config) {
  baseLauncherDecorator(this);
  this.name = config.firefox ? 'Firefox' : 'Chromium';
  let opening;

  this.on('start', (url) => {
    opening = (config.firefox ? openFirefox : openChromium)(url, prepareFrame);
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
DrivenLauncher.$inject = ['baseLauncherDecorator', 'config'];

module.exports = { 'launcher:Driven': ['type', DrivenLauncher] };
