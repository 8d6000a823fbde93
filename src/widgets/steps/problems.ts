import type angular from 'angular';
import { type Lifetime, reveal } from '../../core';
import { setAttributes } from '../../core/helpers/dom';
import { tabStops } from '../../interaction/focusable';
import { modelElement } from '../../internals/ng-model';

type Model = angular.INgModelController;

/** The invalid controls that stopped a person, until each is corrected. */
export class Problems {
  private models: Model[] = [];

  constructor(private readonly owner: Lifetime) {}

  /** Marks the invalid ones among `models`, and focuses the first. Touching makes a `jn-field` show its message. */
  show(models: Model[]): void {
    for (const model of models) model.$setTouched();
    const invalid = models.filter(({ $invalid }) => $invalid);
    // Keep the invalid controls of other steps, so that `update` clears their `aria-invalid` once they are corrected.
    const earlier = this.models.filter((model) => modelElement(model)[0].isConnected);
    this.models = [...new Set([...invalid, ...earlier])];
    if (!invalid.length) return;
    const element = modelElement(invalid[0])[0];
    // After the digest, when the step shows.
    this.owner.digest.after(() =>
      reveal(this.owner, element, () => (tabStops(element).at(0) ?? element).focus()),
    );
  }

  /**
   * Sets `aria-invalid` on the inputs that are in no `jn-field`. Returns the browser's message for the first problem,
   * which may be empty, or `undefined` if no problem is left. It runs in every digest.
   */
  update(): string | undefined {
    let reason: string | undefined;
    for (const model of this.models) {
      const input: HTMLElement & { validationMessage?: string } = modelElement(model)[0];
      const isPlain = !input.closest('jn-field');
      const isMarked = !!model.$invalid && model.$touched;
      if (isPlain) setAttributes(input, { 'aria-invalid': isMarked });
      if (isMarked && input.isConnected && !input.closest('jn-step[hidden]'))
        reason ??= isPlain ? (input.validationMessage ?? '') : '';
    }
    return reason;
  }
}
