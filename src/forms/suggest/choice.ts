import { bodyOf } from '../../collections/items';
import { Latest } from '../../core';
import { isObject } from '../../core/errors';
import { toText } from '../../core/text';
import { fold } from '../../interaction/fold';
import type { Source } from './source';
import type { Suggest } from './suggest';

/** Between the label that the input shows and the value that the model holds. */
export class Choice {
  chosen?: { readonly item: unknown };
  /** A value of the model's whose item has not been seen yet. */
  unknown?: { readonly value: unknown };

  private readonly lookup: Latest;

  constructor(
    private readonly owner: Suggest,
    private readonly source: Source,
  ) {
    const { model } = owner;
    const isEmpty = model.$isEmpty.bind(model);
    this.lookup = new Latest(owner);
    model.$parsers.unshift((text: unknown) => this.parse(toText(text)));
    model.$formatters.push((value: unknown) => this.format(value));
    model.$isEmpty = (value) => isEmpty(value) && !this.unknown;
    model.$validators.suggest = (_, text: unknown) => !owner.isForced || !toText(text) || !!this.chosen;
  }

  pick(item: unknown): void {
    const { model } = this.owner;
    this.chosen = { item };
    // Two items may share a label, and ng-model ignores a text that it has seen.
    model.$$lastCommittedViewValue = undefined;
    model.$setViewValue(this.owner.labelOf(item));
    model.$commitViewValue();
    model.$render();
  }

  /** What is being typed outranks a label that is still to come. */
  interrupt(): void {
    this.unknown = undefined;
    this.lookup.cancel();
  }

  /** Runs in every digest, and has work only while the model's item is unknown. */
  resolve(): void {
    const { unknown, source } = this;
    if (!unknown) return;
    source.refresh();
    const item = source.all.find((other) => this.holds(other, unknown.value));
    if (item !== undefined) this.adopt(item);
  }

  holds(item: unknown, value: unknown): boolean {
    const own = this.owner.valueOfItem(item);
    return own === value || (!isObject(own) && !isObject(value) && toText(own) === toText(value));
  }

  private adopt(item: unknown): void {
    const { model } = this.owner;
    this.interrupt();
    this.chosen = { item };
    model.$viewValue = model.$$lastCommittedViewValue = this.owner.labelOf(item);
    model.$render();
  }

  private parse(text: string): unknown {
    const { owner, chosen } = this;
    this.interrupt();
    if (!chosen || owner.labelOf(chosen.item).trim() !== text.trim())
      this.chosen = owner.isForced ? this.spelledOut(text) : undefined;
    return this.chosen ? owner.valueOfItem(this.chosen.item) : owner.isForced ? null : text;
  }

  /** Typing all of one label is as good as picking it. */
  private spelledOut(text: string): { item: unknown } | undefined {
    const wanted = fold(text);
    const items = text ? this.source.all.filter((item) => fold(this.owner.labelOf(item)) === wanted) : [];
    return items.length === 1 ? { item: items[0] } : undefined;
  }

  private format($value: unknown): string {
    const { owner, chosen } = this;
    this.interrupt();
    if (chosen && this.holds(chosen.item, $value)) return owner.labelOf(chosen.item);
    this.chosen = undefined;
    if ($value == null || $value === '') return '';
    if (!owner.value) {
      this.chosen = { item: $value };
      return isObject($value) ? owner.labelOf($value) : toText($value);
    }
    const unknown = (this.unknown = { value: $value });
    owner.scope.$evalAsync(() => {
      if (this.unknown !== unknown) return;
      const { find } = owner;
      if (!find) return this.source.ask('', 0);
      this.lookup.run(
        ($signal) => find({ $value, $signal }),
        (reply) => bodyOf(reply) != null && this.adopt(bodyOf(reply)),
      );
    });
    return owner.isForced ? '' : toText($value);
  }
}
