import { Latest } from '../../core';
import { isObject } from '../../core/errors';
import { toText } from '../../core/text';
import { fold } from '../../interaction/fold';
import type { Source } from './source';
import type { Suggest } from './suggest';

interface Chosen {
  readonly item: unknown;
  readonly label: string;
}

/** The steps that `ngModel` skips when a new value shows as the same text. */
interface Rechecking {
  $$updateEmptyClasses(text: unknown): void;
  $$runValidators(value: unknown, text: unknown, done: () => void): void;
  $$parseAndValidate(): void;
}

/** Between the label that the input shows and the value that the model holds. */
export class Choice {
  chosen?: Chosen;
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
    this.chosen = this.choose(item);
    // Two items may share a label, and ng-model ignores a text that it has seen.
    model.$$lastCommittedViewValue = undefined;
    model.$setViewValue(this.chosen.label);
    model.$commitViewValue();
    model.$render();
  }

  /** What is being typed outranks a label that is still to come. */
  interrupt(): void {
    this.unknown = undefined;
    this.lookup.cancel();
  }

  /** A label that was typed in full before its suggestion arrived counts once it has. */
  reconsider(): void {
    const { model, isForced } = this.owner;
    const text = toText(model.$$lastCommittedViewValue);
    if (isForced && !this.chosen && this.spelledOut(text)) this.steps.$$parseAndValidate();
  }

  /** Runs in every digest: follows the chosen item's label, or seeks an item that is still unknown. */
  resolve(): void {
    const { unknown, source, chosen, owner } = this;
    if (chosen && owner.labelOf(chosen.item) !== chosen.label && owner.input.value === chosen.label)
      this.adopt(chosen.item);
    if (!unknown) return;
    source.refresh();
    const item = source.all.find((other) => this.holds(other, unknown.value));
    if (item !== undefined) this.adopt(item);
  }

  holds(item: unknown, value: unknown): boolean {
    const own = this.owner.valueOfItem(item);
    return own === value || (!isObject(own) && !isObject(value) && toText(own) === toText(value));
  }

  private get steps(): Rechecking {
    return this.owner.model as unknown as Rechecking;
  }

  private choose(item: unknown): Chosen {
    return { item, label: this.owner.labelOf(item) };
  }

  private recheck(): void {
    const { model } = this.owner;
    this.steps.$$updateEmptyClasses(model.$viewValue);
    this.steps.$$runValidators(model.$modelValue, model.$viewValue, () => undefined);
  }

  private adopt(item: unknown): void {
    const { model } = this.owner;
    this.interrupt();
    this.chosen = this.choose(item);
    model.$viewValue = model.$$lastCommittedViewValue = this.chosen.label;
    model.$render();
    this.recheck();
  }

  private parse(text: string): unknown {
    const { owner, chosen } = this;
    this.interrupt();
    if (!text || chosen?.label.trim() !== text.trim())
      this.chosen = owner.isForced ? this.spelledOut(text) : undefined;
    return this.chosen ? owner.valueOfItem(this.chosen.item) : owner.isForced ? null : text;
  }

  /** Typing all of one label is as good as picking it. */
  private spelledOut(text: string): Chosen | undefined {
    const wanted = fold(text);
    const items = text ? this.source.all.filter((item) => fold(this.owner.labelOf(item)) === wanted) : [];
    return items.length === 1 ? this.choose(items[0]) : undefined;
  }

  private format($value: unknown): string {
    const { owner } = this;
    const text = this.textFor($value);
    if (text === owner.model.$viewValue) owner.scope.$evalAsync(() => owner.destroyed || this.recheck());
    return text;
  }

  private textFor($value: unknown): string {
    const { owner, chosen: before } = this;
    this.interrupt();
    this.chosen = undefined;
    if ($value == null || $value === '') return '';
    if (!owner.value) return (this.chosen = this.choose($value)).label;
    if (before && this.holds(before.item, $value)) return (this.chosen = this.choose(before.item)).label;
    const unknown = (this.unknown = { value: $value });
    owner.scope.$evalAsync(() => {
      if (this.unknown !== unknown || owner.destroyed) return;
      const { find } = owner;
      if (!find) return this.source.ask('', 0);
      this.lookup.run(
        ($signal) => find({ $value, $signal }),
        (reply) => {
          // An item may have a `data` of its own; only `$http`'s response has this function.
          const item = isObject(reply) && typeof reply.headers === 'function' ? reply.data : reply;
          if (item != null) this.adopt(item);
        },
      );
    });
    return owner.isForced ? '' : toText($value);
  }
}
