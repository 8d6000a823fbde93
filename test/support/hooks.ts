// Loaded before every spec file, so that no spec can forget the checks.
import { brokenPromises, startChecks } from './checks';
import { trackElementData } from './checks/element-data';
import { trackListeners } from './checks/listeners';
import { listenForNoise } from './checks/noise';
import { trackObservers } from './checks/observers';
import { trackTimers } from './checks/timers';
import { drive, resetDriver } from './driver';

// The checks read stacks to tell who made a timer or a watcher.
Error['stackTraceLimit'] = 50;

listenForNoise();
trackTimers();
trackListeners();
trackObservers();
trackElementData();

beforeEach(async () => {
  await drive('reset');
  window.focus();
  window.scrollTo(0, 0);
  startChecks();
});

afterEach(async () => {
  try {
    for (const problem of await brokenPromises()) fail(problem);
  } finally {
    await resetDriver();
  }
});
