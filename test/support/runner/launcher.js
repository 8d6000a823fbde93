const { openChromium } = require('./chromium-driver');

/** Karma's own page, reduced to its frame, so that frame and viewport coordinates are the same. */
const FRAME_STYLE = `
  body > :not(iframe) { display: none }
  iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0 }`;

/** A Karma launcher whose browser takes real input from the specs. */
function DrivenLauncher(baseLauncherDecorator) {
  baseLauncherDecorator(this);
  this.name = 'Chromium';
  let opening;

  this.on('start', (url) => {
    opening = openChromium(url, FRAME_STYLE);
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
DrivenLauncher.$inject = ['baseLauncherDecorator'];

module.exports = { 'launcher:Driven': ['type', DrivenLauncher] };
