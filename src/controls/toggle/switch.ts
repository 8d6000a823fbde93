import angular from 'angular';
import type { Bindings, Requires } from '../../core';
import { isDisabled, isReadonly } from '../../core/helpers/disabled';
import { create, setAttributes, setText } from '../../core/helpers/dom';
import { preventHeldEnter } from '../../interaction/keys';
import { setChosenValue } from '../choose';
import { ToggleControl } from './control';

/**
 * A setting that is on or off.
 * @attribute {expression} [ng-true-value] What the model holds while the switch is on. By default `true`.
 * @attribute {expression} [ng-false-value] What turning it off writes. By default `false`.
 * @markup content A rich label.
 */
export class Switch extends ToggleControl {
  static readonly selector = 'jn-switch';
  static readonly require = { model: 'ngModel' } satisfies Requires<Switch>;
  static readonly bindings = { label: '@?' } satisfies Bindings<Switch>;

  /** The text beside the switch. */
  label?: string;

  private readonly text = create('span');
  // A native button, so that keys, a `<label for>` and a disabled fieldset need no code.
  private readonly button = create(
    'button',
    { type: 'button', class: 'jn-switch', role: 'switch' },
    this.text,
  );

  $onInit(): void {
    const { model, button, attrs } = this;
    // As for a checkbox, `required` means that it must be on.
    model.$isEmpty = (isOn) => isOn !== true;
    model.$formatters.push((value) => angular.equals(value, this.modelValue(true)));
    model.$parsers.push((isOn) => this.modelValue(isOn === true));
    model.$render = () => this.render();
    this.listen(button, 'click', () => {
      if (isReadonly(attrs)) return;
      setChosenValue(model, model.$viewValue !== true, 'click');
      this.render();
    });
    this.listen(button, 'keydown', preventHeldEnter, { digest: 'never' });
    for (const name of ['disabled', 'readonly']) attrs.$observe(name, () => this.render());
    // ngAria sets these on this element, which has no role that allows them.
    const removeAria = this.perDigest(() =>
      setAttributes(this.element, { 'aria-required': null, 'aria-readonly': null }),
    );
    for (const name of ['required', 'readonly']) attrs.$observe(name, removeAria);
    for (const name of ['aria-label', 'aria-labelledby', 'aria-describedby']) this.moveToButton(name);
  }

  $onChanges(): void {
    setText(this.text, this.label ?? '');
  }

  $postLink(): void {
    super.$postLink();
    const content = [...this.element.childNodes];
    if (this.element.innerHTML.trim()) this.button.append(create('span', {}, ...content));
    this.element.append(this.button);
    this.render();
  }

  private modelValue(isOn: boolean): unknown {
    const attribute = isOn ? 'ngTrueValue' : 'ngFalseValue';
    return attribute in this.attrs ? this.parse(attribute)(this.callerScope) : isOn;
  }

  private moveToButton(attribute: string): void {
    const name = this.attrs.$normalize(attribute);
    if (!(name in this.attrs)) return;
    this.attrs.$observe(name, (value?: string) => {
      this.element.removeAttribute(attribute);
      setAttributes(this.button, { [attribute]: value });
    });
  }

  private render(): void {
    setAttributes(this.button, {
      'aria-checked': this.model.$viewValue === true,
      'aria-readonly': isReadonly(this.attrs) || null,
      disabled: isDisabled(this.attrs),
    });
  }
}
