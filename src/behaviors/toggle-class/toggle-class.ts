import { type Bindings, Directive } from '../../core';
import { clickOnKeys } from '../../core/helpers/activation';
import { isDisabled } from '../../core/helpers/disabled';
import { setAttributes, splitWords } from '../../core/helpers/dom';
import { nearestMatch, requireMatch } from '../target';

/** Toggles classes on click, on its own element or another. A button tells the state by `aria-pressed`. */
export class ToggleClass extends Directive {
  static readonly selector = '[jn-toggle-class]';
  static readonly bindings = {
    names: '@jnToggleClass',
    target: '@?jnToggleClassTarget',
  } satisfies Bindings<ToggleClass>;

  /** One or more class names. */
  names!: string;
  /** A selector for the element that gets them; the nearest match counts. */
  target?: string;

  $postLink(): void {
    clickOnKeys(this);
    this.listen(this.element, 'click', () => {
      if (!isDisabled(this.attrs)) this.toggle();
    });
    // Another button may have toggled the same target since.
    const refresh = (): void => this.updateAria(this.target ? nearestMatch(this, this.target) : this.element);
    this.listen(this.element, 'focus', refresh, { digest: 'never' });
    this.perDigest(refresh)();
  }

  private toggle(): void {
    const target = this.target ? requireMatch(this, this.target) : this.element;
    const isOn = this.isOn(target);
    for (const name of splitWords(this.names)) target.classList.toggle(name, !isOn);
    this.updateAria(target);
  }

  private isOn(target?: Element): boolean {
    return splitWords(this.names).every((name) => target?.classList.contains(name));
  }

  private updateAria(target?: Element): void {
    const { element } = this;
    if (!element.matches('button:not([role]), [role=button]')) return;
    const attribute = element.hasAttribute('aria-expanded') ? 'aria-expanded' : 'aria-pressed';
    setAttributes(element, { [attribute]: this.isOn(target) });
  }
}
