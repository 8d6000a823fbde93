const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { findFirefox } = require('../browser');

/** Besides those that Firefox sets by itself under remote control. */
const PREFERENCES = {
  // The specs use 127.0.0.1. With no name resolved and no proxy, nothing else is in reach.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'app.normandy.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.update.enabled': false,
  'browser.startup.page': 0,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,

  // A headless Firefox claims to have no mouse and no touch screen.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
  'dom.w3c_touch_events.enabled': 1,
  'intl.accept_languages': 'en-US',
  'apz.allow_double_tap_zooming': false,
  'remote.bidi.dismiss_file_pickers.enabled': true,
  'general.smoothScroll': false,
  'browser.formfill.enable': false,
  'dom.events.testing.asyncClipboard': true,
  // The leak check reads stacks, and must see only the calls that are under way.
  'javascript.options.asyncstack': false,
};

/** A touch must land in the window, which has to hold the toolbar and the whole viewport. */
const SCREEN = { MOZ_HEADLESS_WIDTH: '1600', MOZ_HEADLESS_HEIGHT: '1200' };

/** Starts a headless Firefox with a new profile, and resolves once it listens for WebDriver BiDi. */
async function startFirefox() {
  const program = findFirefox();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'joinery-firefox-'));
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  fs.writeFileSync(path.join(folder, 'user.js'), lines.join(''));

  const remote = ['--remote-debugging-port=0', '--remote-allow-system-access'];
  const child = spawn(program, ['--headless', '--no-remote', '--profile', folder, ...remote, 'about:blank'], {
    // Without the last of these, a release build ignores `services.settings.server`.
    env: {
      ...process.env,
      HOME: folder,
      ...SCREEN,
      MOZ_CRASHREPORTER_DISABLE: '1',
      MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
    },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(child, 'exit');
  process.on('exit', () => {
    child.kill('SIGKILL');
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  const url = await new Promise((resolve, reject) => {
    let output = '';
    child.stderr.on('data', (chunk) => {
      const [, address] = /WebDriver BiDi listening on (\S+)\s/.exec((output += chunk)) ?? [];
      if (address) resolve(`${address}/session`);
    });
    ended.then(() => reject(new Error(`Firefox ended as it started.\n${output}`)), reject);
  });

  async function close() {
    child.kill();
    await ended;
  }
  return { url, folder, close };
}

module.exports = { startFirefox };
