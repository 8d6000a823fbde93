const MAX_RATE = 1000;
const TICK_MS = 10;

/** Sends `?rate=` numbered readings a second. Returns a function that stops them. */
exports.messages = (url, send) => {
  const rate = Math.min(Math.max(Number(url.searchParams.get('rate')) || 10, 1), MAX_RATE);
  const started = Date.now();
  let sequence = 0;
  let load = 50;
  const timer = setInterval(() => {
    // Timers are too coarse for one message each, so every tick sends those that are due.
    const due = ((Date.now() - started) * rate) / 1000;
    while (sequence < due) {
      load += (50 - load) * 0.02 + (Math.random() - 0.5) * 9;
      send(JSON.stringify({ sequence: ++sequence, load: Math.round(Math.min(Math.max(load, 0), 100)) }));
    }
  }, TICK_MS);
  return () => clearInterval(timer);
};
