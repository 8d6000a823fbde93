import { Latest } from '../../core';
import { isObject, show } from '../../core/errors';
import { listOf } from '../../core/helpers/replies';
import { toText } from '../../core/text';
import { fold } from '../../interaction/fold';
import type { Source } from './source';
import type { Suggest } from './suggest';
import {
  committedViewValue,
  parseAgain,
  setCommittedViewValue,
  validateWithoutWriting,
} from '../../internals/ng-model';

interface Chosen {
  readonly item: unknown;
  readonly label: string;
  /** The value as the model had it, which may be `'2'` for the id `2`. A person's pick has none. */
  readonly original?: unknown;
}

/** Between the label that the input shows and the value that the model holds. */
export class Choice {
  chosen?: Chosen;
  /** A value of the model's whose item has not been seen yet. */
  unknown?: { readonly value: unknown };

  /** The choice that the person is typing over. It returns with its label, until they leave. */
  private replaced?: Chosen;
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

  /** Whether the input shows the label of the chosen item. `ng-model-options` may hold back what was typed. */
  get isShown(): boolean {
    return !!this.chosen && fold(this.chosen.label.trim()) === fold(this.owner.input.value.trim());
  }

  pick(item: unknown): void {
    const { model, input } = this.owner;
    const isUntouched = this.chosen?.label === input.value && model.$viewValue === input.value;
    if (isUntouched && this.owner.labelOf(item) === input.value && this.holds(item, model.$modelValue))
      return;
    this.chosen = this.choose(item);
    this.replaced = undefined;
    // Two items may share a label, and ng-model ignores a text that it has seen.
    setCommittedViewValue(model, undefined);
    model.$setViewValue(this.chosen.label);
    model.$commitViewValue();
    model.$render();
  }

  /** What is being typed outranks a label that is still to come. */
  interrupt(): void {
    this.unknown = undefined;
    this.lookup.cancel();
  }

  leave(): void {
    this.replaced = undefined;
  }

  /** A label that was typed in full before its suggestion arrived counts once it has. */
  reconsider(): void {
    const { model, isForced } = this.owner;
    const text = toText(committedViewValue(model));
    if (isForced && !this.chosen && this.spelledOut(text)) parseAgain(model);
  }

  /** Runs in every digest: follows the chosen item's label, or seeks an item that is still unknown. */
  resolve(): void {
    const { unknown, source, chosen, owner } = this;
    if (chosen && owner.labelOf(chosen.item) !== chosen.label && owner.input.value === chosen.label)
      this.adopt(chosen.item, chosen.original);
    if (!unknown) return;
    source.refresh();
    const item = source.all.find((other) => this.holds(other, unknown.value));
    if (item !== undefined) this.adopt(item, unknown.value);
  }

  holds(item: unknown, value: unknown): boolean {
    const own = this.owner.valueOfItem(item);
    return own === value || (!isObject(own) && !isObject(value) && toText(own) === toText(value));
  }

  private choose(item: unknown, original?: unknown): Chosen {
    return { item, label: this.owner.labelOf(item), original };
  }

  private adopt(item: unknown, original: unknown): void {
    const { model } = this.owner;
    this.interrupt();
    this.chosen = this.choose(item, original);
    model.$viewValue = this.chosen.label;
    setCommittedViewValue(model, model.$viewValue);
    model.$render();
    validateWithoutWriting(model);
  }

  private parse(text: string): unknown {
    const { owner, chosen } = this;
    this.interrupt();
    if (!text || chosen?.label.trim() !== text.trim()) {
      const replaced = (this.replaced ??= chosen);
      if (!owner.isForced) this.chosen = undefined;
      else if (text && replaced?.label.trim() === text.trim()) this.chosen = replaced;
      else this.chosen = this.spelledOut(text);
    }
    if (this.chosen) return this.chosen.original ?? owner.valueOfItem(this.chosen.item);
    return owner.isForced ? null : text;
  }

  /** Typing all of one label is as good as picking it. */
  private spelledOut(text: string): Chosen | undefined {
    const wanted = fold(text.trim());
    const items = text
      ? this.source.all.filter((item) => fold(this.owner.labelOf(item).trim()) === wanted)
      : [];
    return items.length === 1 ? this.choose(items[0]) : undefined;
  }

  private format($value: unknown): string {
    const { owner } = this;
    const text = this.textFor($value);
    if (text === owner.model.$viewValue)
      owner.scope.$evalAsync(() => owner.destroyed || validateWithoutWriting(owner.model));
    return text;
  }

  private textFor($value: unknown): string {
    const { owner, chosen: before } = this;
    this.interrupt();
    this.chosen = this.replaced = undefined;
    if ($value == null || $value === '') return '';
    if (!owner.value) return (this.chosen = this.choose($value)).label;
    if (before && this.holds(before.item, $value))
      return (this.chosen = this.choose(before.item, $value)).label;
    const unknown = (this.unknown = { value: $value });
    owner.scope.$evalAsync(() => {
      if (this.unknown !== unknown || owner.destroyed) return;
      const { find } = owner;
      if (!find) return this.source.ask('', 0);
      this.lookup.run(
        ($signal) => find({ $value, $signal }),
        (reply, body) => this.takeFound(reply, body, $value),
      );
    });
    return owner.isForced ? '' : toText($value);
  }

  /** Reads the reply of `jn-suggest-find`. One that is no item leaves the model's value as it is. */
  private takeFound(reply: unknown, body: unknown, value: unknown): void {
    const { owner } = this;
    const list = listOf(reply);
    if (body == null || body === '' || list?.length === 0) return;
    // An item may have a `data` of its own, so the reply itself is a candidate too.
    const match = [body, reply, ...(list ?? [])].find((item) => this.holds(item, value));
    const isPage = typeof body === 'string' && body.trimStart().startsWith('<');
    if (match === undefined && (isPage || !owner.labelOf(body)))
      throw owner.error('bad-items', `got ${show(body)} from jn-suggest-find. Give the item for the value.`);
    this.adopt(match ?? body, value);
  }
}
