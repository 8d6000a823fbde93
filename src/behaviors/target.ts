import type { Directive } from '../core';
import { show } from '../core/errors';

/** The nearest element that a selector matches, so that a template used many times finds its own. */
export function nearestMatch(owner: Directive, selector: string): HTMLElement | undefined {
  try {
    for (let around: HTMLElement | null = owner.element; around; around = around.parentElement) {
      const match = around.querySelector<HTMLElement>(selector) ?? (around.matches(selector) ? around : null);
      if (match) return owner.element.closest<HTMLElement>(selector) === around ? around : match;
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
