import type { Latest } from '../core';

/** Proceeds unless `ask` gives `false`, at once or through a promise. */
export function unlessVetoed(latest: Latest, ask: () => unknown, proceed: () => void): void {
  latest.run(
    ask,
    (answer) => answer !== false && proceed(),
    (reason) => {
      // A rejection is a veto; only a real fault is worth a report.
      if (reason instanceof Error) throw reason;
    },
  );
}
