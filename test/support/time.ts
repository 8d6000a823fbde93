// Taken before the leak check wraps them: waiting in a spec is no leak.
const startTimer = window.setTimeout.bind(window);
const requestFrame = window.requestAnimationFrame.bind(window);

export function sleep(milliseconds = 0) {
  return new Promise<void>((resolve) => startTimer(resolve, milliseconds));
}

/** Resolves once the next frame has run its callbacks and observers. */
export async function frame() {
  await new Promise((resolve) => requestFrame(resolve));
  await sleep();
}

/** Lets promises, zero-delay timers and two frames run. Starts no digest, so a missing one shows. */
export async function settle() {
  await frame();
  await frame();
}

/** Resolves with the first truthy result of `probe`. A probe that throws is tried again. */
export async function until<T>(probe: () => T, timeout = 20_000): Promise<NonNullable<T>> {
  const failure = new Error(`Still waiting for ${String(probe)}`);
  const deadline = performance.now() + timeout;
  for (;;) {
    const late = performance.now() > deadline;
    try {
      const result = probe();
      if (result) return result;
    } catch (error) {
      if (late) throw error;
    }
    if (late) throw failure;
    await sleep(10);
  }
}

/** A native promise that the spec settles by hand. */
export function deferred<T = unknown>() {
  let resolve!: (value?: T) => void;
  let reject!: (reason?: unknown) => void;
  const promise = new Promise<T | undefined>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}
