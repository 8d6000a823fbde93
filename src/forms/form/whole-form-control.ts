import type { Form, Model } from '../../controls/models';
import { modelElement } from '../../internals/ng-model';

/**
 * Stands in `form.$error` for an error that no control has. Applications print those entries and call
 * `ngModel`'s methods on them, so it is plain data with the same methods.
 */
export class WholeFormControl {
  readonly $name = '';
  readonly $error: Record<string, boolean> = {};
  $valid = true;
  $invalid = false;
  $touched = false;
  $untouched = true;
  $dirty = false;
  $pristine = true;

  $setTouched(): void {
    Object.assign(this, { $touched: true, $untouched: false });
  }

  $setUntouched(): void {
    Object.assign(this, { $touched: false, $untouched: true });
  }

  $setDirty(): void {
    Object.assign(this, { $dirty: true, $pristine: false });
  }

  $setPristine(): void {
    Object.assign(this, { $dirty: false, $pristine: true });
  }

  $validate(): void {
    // Every digest validates the model.
  }

  $commitViewValue(): void {
    // It has no view.
  }

  $rollbackViewValue(): void {
    // It has no view.
  }

  /** Puts an error on the form, unless a control inside `element` has it already. */
  report(form: Form | undefined, element: Element, key: string, isPresent: boolean): void {
    const controls = (form?.$error[key] ?? []) as (Model | WholeFormControl)[];
    const isNeeded =
      isPresent &&
      !controls.some((control) => '$setViewValue' in control && element.contains(modelElement(control)[0]));
    if (isNeeded === key in this.$error) return;
    if (isNeeded) this.$error[key] = true;
    else Reflect.deleteProperty(this.$error, key);
    this.$invalid = Object.keys(this.$error).length > 0;
    this.$valid = !this.$invalid;
    form?.$setValidity(key, (isNeeded ? false : null) as boolean, this as never);
  }
}
