import type { Directive } from '../core';

/**
 * Follows the input method of a text input. Setting the text ends a composition without `compositionend`,
 * and ng-model would ignore all typing from then on. So call `end` whenever you set it.
 */
export class Composition {
  private isActive = false;

  constructor(private readonly owner: Directive) {
    owner.listen(owner.element, 'compositionstart', () => (this.isActive = true), { digest: 'never' });
    owner.listen(owner.element, 'compositionend', () => (this.isActive = false), { digest: 'never' });
  }

  end(): void {
    if (this.isActive) this.owner.element.dispatchEvent(new CompositionEvent('compositionend'));
  }
}
