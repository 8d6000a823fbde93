import { bodyOf } from '../../core/replies';
import { Snapshot } from '../../collections/snapshot';
import { sameItems } from '../../core/same';
import { Latest, type Lifetime, type Signal } from '../../core';
import { isObject, show } from '../../core/errors';
import { defaultLabel } from '../../core/label';
import { readKey } from '../../interaction/paths';
import { checkCondition, DefinitionError } from './check-definition';
import { readField } from './conditions';
import type { Option, OptionSource } from './definition';
import type { FormNode } from './form-node';

/** Options may be plain values, `{value, label}`, or records with `id` and `name`. */
export function toOptions(given: unknown): Option[] {
  return (Array.isArray(given) ? (given as unknown[]) : []).map((option) => {
    if (!isObject(option)) return { value: option, label: defaultLabel(option) };
    const value = 'value' in option ? option.value : (option.id ?? option);
    return { ...option, value, label: defaultLabel(option.label ?? option.name ?? value) };
  });
}

const READERS = ['value', 'id', 'label', 'name', 'disabled', 'shown'].map(
  (name) => (option: unknown) => (isObject(option) ? option[name] : undefined),
);

/** A field's options: written, or loaded when it shows and again when what they depend on changes. */
export class OptionList {
  options: readonly Option[] = [];
  failed = false;
  /** A person has changed what the options depend on, and the new ones are still to come. */
  doubtful = false;
  /** Set when other options have come because of such a change. */
  superseded = false;

  private latest?: Latest;
  private all: readonly Option[] = [];
  private written?: Snapshot<unknown>;
  private isConditional = false;
  private isNew = false;
  private loadedBy: unknown = null;
  private inputs: unknown[] = [];
  private modelVersion = -1;

  constructor(
    private readonly life: Lifetime,
    private readonly node: FormNode,
    before?: OptionList,
  ) {
    // What they depend on may have changed while the field was hidden.
    if (before) ({ inputs: this.inputs, modelVersion: this.modelVersion, doubtful: this.doubtful } = before);
  }

  get loading(): boolean {
    return !!this.latest?.pending;
  }

  /** Returns whether anything changed. */
  update(loads: boolean): boolean {
    const { node } = this;
    const { form, definition } = node;
    const isPersons = form.engaged && this.modelVersion === form.modelVersion;
    if (this.modelVersion !== form.modelVersion && this.doubtful) [this.doubtful, this.isNew] = [false, true];
    this.modelVersion = form.modelVersion;
    const inputs = definition.dependsOn?.flatMap((field) => readField(field, node)) ?? this.inputs;
    const hasOtherInputs = !sameItems(inputs, this.inputs);
    this.inputs = inputs;
    this.doubtful ||= hasOtherInputs && isPersons;
    if (Array.isArray(definition.options)) this.follow(definition.options);
    else if (loads && (hasOtherInputs || this.source() !== this.loadedBy)) this.load(!hasOtherInputs);
    const offered = this.isConditional ? this.all.filter(({ shown }) => node.meets(shown ?? true)) : this.all;
    const differs = offered !== this.options && !sameItems(offered, this.options);
    if (!differs && !this.isNew && !hasOtherInputs) return false;
    const isSettled = !this.loading && !this.failed;
    this.superseded = isSettled && (this.doubtful || (isPersons && differs && this.isConditional));
    this.doubtful &&= !isSettled;
    this.isNew = false;
    this.options = offered;
    return true;
  }

  request(query: string, signal?: Signal): unknown {
    const { model = {}, holder = {} } = this.node;
    return this.source()?.({ model: model as never, holder: holder as never, query, signal });
  }

  retry(): void {
    this.loadedBy = null;
  }

  private source(): OptionSource | undefined {
    const { definition, form, path } = this.node;
    if (typeof definition.options !== 'string') return definition.options as OptionSource | undefined;
    const source = readKey(form.sources, definition.options);
    if (typeof source === 'function' || ('sources' in form.attrs && !form.sources))
      return source as OptionSource | undefined;
    throw new DefinitionError(
      'bad-definition',
      `at ${path.join('.')}: the options ${show(definition.options)} are not in the form's sources. Add them.`,
    );
  }

  private follow(options: readonly unknown[]): void {
    if (!(this.written ??= new Snapshot()).update(options, READERS)) return;
    this.latest?.cancel();
    this.loadedBy = null;
    this.take(options);
  }

  private load(keepsOld: boolean): void {
    this.written = undefined;
    this.loadedBy = this.source();
    // Those for other inputs must not be picked meanwhile.
    this.take(keepsOld ? this.all : []);
    (this.latest ??= new Latest(this.life)).run(
      (signal) => this.request('', signal),
      (reply) => this.take(bodyOf(reply)),
      () => (this.failed = this.isNew = true),
    );
  }

  private take(given: unknown): void {
    this.all = toOptions(given);
    this.failed = false;
    this.isNew = true;
    this.isConditional = this.all.some(({ shown }) => shown != null);
    for (const { shown } of this.all) checkCondition(shown, `${this.node.path.join('.')}.options`, 0);
  }
}
