/** Something that the page holds until it is given back: a timer, a listener, an observer. */
export interface Hold {
  what: string;
  release(): void;
  /** Made where the hold was, for its stack. */
  origin: Error;
}

export const holds = new Set<Hold>();

export function hold(what: string, release: () => void): Hold {
  const entry = { what, release, origin: new Error() };
  holds.add(entry);
  return entry;
}

/** Describes what is still held, and releases it so that the next spec starts clean. */
export function takeHolds() {
  const leaks = [...holds]
    .map((entry) => ({ entry, frames: (entry.origin.stack ?? '').split('\n').filter(isFrame) }))
    .filter(({ frames }) => !belongsToLibrary(frames));
  leaks.forEach(({ entry }) => entry.release());
  holds.clear();
  return leaks.map(({ entry, frames }) => [`Leak: ${entry.what}`, ...frames].join('\n'));
}

const isFrame = (line: string) => /:\d+:\d+\)?$/.test(line);

/**
 * Whether a library took the hold for its own ends. `$timeout`, `$interval` and `.on()` only relay a
 * request, so they are looked through to whoever called them.
 */
function belongsToLibrary(frames: string[]) {
  // The first two frames are `hold` and the wrapper that called it.
  for (const frame of frames.slice(2)) {
    if (/\/(axe\.min|angular-animate|jasmine)\.js/.test(frame)) return true;
    if (!/\/(angular|jquery)\.js/.test(frame)) return false;
    // These end by themselves within a frame, and offer no way to cancel.
    if (/\$evalAsync|\$applyAsync|scheduleApplyAsync|waitForTick|\b_tick\b/.test(frame)) return true;
    // A destroyed <form> removes its submit listener in a timeout. Each browser names that frame its own way.
    if (/HTML(Form)?Element\.<anonymous>|ngFormPreLink\//.test(frame)) return true;
  }
  return false;
}
