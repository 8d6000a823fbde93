import { flags } from '../flags';
import { sleep } from '../time';
import { views } from '../view';
import { audit } from './accessibility';
import { takeElementData } from './element-data';
import { takeHolds } from './ledger';
import { takeNoise } from './noise';
import { rememberPage } from './page';

let takePageChanges = (): string[] => [];

export function startChecks() {
  takeHolds();
  takePageChanges = rememberPage();
}

/** Audits what is rendered, tears it down, and lists every broken promise. */
export async function brokenPromises() {
  const rendered = views.splice(0);
  const showing = rendered.filter((view) => !view.destroyed);
  const problems: string[] = [];
  try {
    if (showing.length && flags.axe) problems.push(...(await audit(showing.flatMap((view) => view.axeOff))));
    // Right after real input, Chromium holds back timers that are due at once.
    else if (showing.length) await sleep();
  } finally {
    problems.push(...rendered.flatMap((view) => view.shutDown()));
  }
  // Teardown may end in a promise callback. No timer can fire in between, and so escape.
  await Promise.resolve();
  problems.push(...takeHolds(), ...takeElementData(), ...takePageChanges());
  // Rejections and CSP violations are announced in a later task.
  if (rendered.length) await sleep();
  return [...new Set([...problems, ...takeNoise()])];
}
