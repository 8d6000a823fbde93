/** Text that screen readers speak, and nobody sees. Put `element` in the page before the first announcement. */
export class LiveRegion {
  readonly element = document.createElement('div');

  constructor(politeness: 'polite' | 'assertive' = 'polite') {
    this.element.className = 'jn-offscreen';
    this.element.setAttribute('aria-live', politeness);
  }

  /** Speaks of something that has just happened, even if it has the same words as the last time. */
  announce(text: string): void {
    // Screen readers speak a node that is added, so this always makes a new one.
    this.element.replaceChildren(text);
  }

  /** Speaks of a state, such as a count of results, only if it has changed. */
  update(text: string): void {
    if (text !== this.element.textContent) this.announce(text);
  }
}
