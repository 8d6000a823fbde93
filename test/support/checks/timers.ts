import { hold, holds, type Hold } from './ledger';

export function trackTimers() {
  // Timeouts and intervals share their ids, and either function clears both.
  const timers = new Map<number, Hold>();
  track('setTimeout', 'clearTimeout', timers);
  track('setInterval', 'clearInterval', timers);
  track('requestAnimationFrame', 'cancelAnimationFrame', new Map());
  track('requestIdleCallback', 'cancelIdleCallback', new Map());
}

function track(startName: string, stopName: string, pending: Map<number, Hold>) {
  const start = window[startName].bind(window);
  const stop = window[stopName].bind(window);
  const forget = (id: number) => {
    holds.delete(pending.get(id)!);
    pending.delete(id);
  };

  window[startName] = (callback, ...rest) => {
    const id = start(
      (...args) => {
        if (startName !== 'setInterval') forget(id);
        callback(...args);
      },
      ...rest,
    );
    pending.set(
      id,
      hold(`${startName} is still pending`, () => window[stopName](id)),
    );
    return id;
  };
  window[stopName] = (id: number) => {
    forget(id);
    stop(id);
  };
}
