import { fill, type Lifetime } from '../../core';
import type { Variant } from './definition';
import { FormNode, type Problem } from './form-node';
import { Frame } from './frame';
import { formOptions } from './texts';

/** A value that may take one of several shapes. Only the chosen shape's fields are built. */
export class VariantNode extends FormNode {
  /** The index of the chosen variant. */
  chosen = -1;

  private readonly left = new Map<number, unknown>();
  private child?: FormNode;
  private frame?: Frame;
  private seen: unknown;
  private seenVersion = -1;

  get children(): readonly FormNode[] {
    return this.child ? [this.child] : [];
  }

  get options(): { value: number; label: string }[] {
    return (this.cachedOptions ??= this.variants.map(({ label }, value) => ({ value, label })));
  }

  get choice(): number | undefined {
    return this.chosen < 0 ? undefined : this.chosen;
  }

  /** For `ng-model`. What was entered under another variant comes back with it. */
  set choice(index: number | undefined) {
    const { variants, chosen, value } = this;
    this.left.set(chosen, value);
    this.chosen = index ?? -1;
    const adopted =
      this.left.get(this.chosen) ?? variants.at(index ?? variants.length)?.adopt(value, variants[chosen]);
    this.value = this.seen = adopted;
    this.showChosen();
  }

  labelFor(child: FormNode): string {
    return child.type === 'group' ? '' : this.label || super.labelFor(child);
  }

  setProblem(problem: Problem | undefined): void {
    this.frame?.setProblem(problem);
  }

  protected update(life: Lifetime, changed: boolean): void {
    const { form, value } = this;
    const texts = form.options(formOptions);
    const frame = (this.frame ??= new Frame(
      life,
      this,
      life.anchor?.[0] as Element,
      '<div jn-form-options="select" ng-model="$field.choice"></div>',
    ));
    if (changed) {
      this.cachedOptions = undefined;
      frame.describe(
        fill(texts.variant, { label: this.label || fill(texts.value, {}) }),
        this.definition.hint,
      );
      frame.element.hidden = !!form.readonly;
      frame.follow();
    }
    // A value from outside picks its variant. A person's own half-made value never changes their choice.
    const isForeign =
      this.seenVersion !== form.modelVersion || (value !== this.seen && !form.isEditing(this));
    this.seen = value;
    this.seenVersion = form.modelVersion;
    if (isForeign && (value !== undefined || this.chosen < 0)) {
      const fits = this.variants.map(({ fit }) => fit(value));
      const best = Math.max(...fits);
      if (!(fits[this.chosen] >= best)) this.chosen = best > 0 ? fits.indexOf(best) : this.chosen;
    }
    if (changed || isForeign) this.showChosen();
    this.child?.check();
  }

  protected forget(): void {
    this.child = this.frame = undefined;
  }

  private cachedOptions?: { value: number; label: string }[];

  private get variants(): readonly Variant[] {
    return this.definition.variants ?? [];
  }

  /** Until one is chosen, the fields that all variants share show. */
  private showChosen(): void {
    const { definition, form, child } = this;
    const field =
      this.chosen < 0
        ? (definition.item as typeof definition | undefined)
        : this.variants[this.chosen]?.field();
    if (!field) child?.destroy();
    this.child = field && form.nodeFor(this, field, child);
    if (this.child && this.child !== child) this.life?.anchor?.[0].append(this.child.element);
    form.restructured();
  }
}
