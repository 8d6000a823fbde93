import type { BaseLifetime } from '../core/base-lifetime';

/**
 * Follows the input method of a text input. Setting the text ends a composition without `compositionend`,
 * and ng-model would ignore all typing from then on. So call `end` whenever you set it.
 */
export class Composition {
  private isActive = false;

  constructor(
    owner: BaseLifetime,
    private readonly input: Element,
  ) {
    owner.listen(input, 'compositionstart', () => (this.isActive = true), { digest: 'never' });
    owner.listen(input, 'compositionend', () => (this.isActive = false), { digest: 'never' });
  }

  end(): void {
    if (this.isActive) this.input.dispatchEvent(new CompositionEvent('compositionend'));
  }
}
