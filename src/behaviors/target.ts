import type { Directive } from '../core';
import { show } from '../core/errors';

/** The nearest element that a selector matches, so that a template used many times finds its own. */
export function nearestMatch(owner: Directive, selector: string): HTMLElement | undefined {
  try {
    for (let ancestor: HTMLElement | null = owner.element; ancestor; ancestor = ancestor.parentElement) {
      const match =
        ancestor.querySelector<HTMLElement>(selector) ?? (ancestor.matches(selector) ? ancestor : null);
      // An ancestor that matches is preferred to a match elsewhere inside it.
      if (match) return owner.element.closest<HTMLElement>(selector) === ancestor ? ancestor : match;
    }
  } catch {
    throw owner.error('missing-target', `got ${show(selector)}, which is no CSS selector. Correct it.`);
  }
  return undefined;
}

export function requireMatch(owner: Directive, selector: string): HTMLElement {
  const match = nearestMatch(owner, selector);
  if (!match)
    throw owner.error('missing-target', `finds no element for ${show(selector)}. Correct the selector.`);
  return match;
}
