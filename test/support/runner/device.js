/** What every spec starts with, in any browser. */
const VIEWPORT = { width: 1024, height: 768 };
const MEDIA = { colorScheme: 'light', reducedMotion: 'no-preference', forcedColors: 'none' };

module.exports = { MEDIA, VIEWPORT };
