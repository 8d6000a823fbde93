import { ToggleButton } from './toggle-button';

/** `uib-btn-checkbox`: switches the model between two values. */
export class CheckboxButton extends ToggleButton {
  protected get role(): string {
    return this.control.matches('button') ? 'button' : 'checkbox';
  }

  protected get checkedExpression(): string {
    return (this.attrs.btnCheckboxTrue as string | undefined) ?? 'true';
  }

  start(): void {
    super.start();
    if (!this.control.matches('button, input, [tabindex]')) this.control.tabIndex = 0;
  }

  protected toggle(): void {
    const uncheckedExpression = (this.attrs.btnCheckboxFalse as string | undefined) ?? 'false';
    this.setValue(this.isChecked ? this.lifetime.scope.$eval(uncheckedExpression) : this.checkedValue);
  }
}
