import { listOf, promiseOf } from '../../core/helpers/replies';
import { Snapshot } from '../../collections/snapshot';
import { sameItems } from '../../core/helpers/same';
import { Latest, type Lifetime, type Signal } from '../../core';
import { isObject, show } from '../../core/errors';
import { defaultLabel } from '../../core/helpers/label';
import { readKey } from '../../interaction/paths';
import { blaming, checkCondition, DefinitionError } from './check-definition';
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

/** A source may say at once that there is nothing to load, as in `holder.country && load()`. */
function orNone(reply: unknown): unknown {
  return reply ? reply : [];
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
    const { options } = definition;
    // The array of a `$resource` is empty until it has loaded, and stays so if that fails.
    if (Array.isArray(options) && (options.length || !loads || !promiseOf(options))) this.follow(options);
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

  /** The options for what has been typed, or a promise of them. */
  suggest(query: string, signal?: Signal): unknown {
    const read = (reply: unknown): unknown => {
      const list = listOf(reply);
      return list ? toOptions(list) : this.life.inject('$q').reject(new Error('The reply is not a list.'));
    };
    const reply = this.request(query, signal);
    return promiseOf(reply)?.then(read) ?? read(reply);
  }

  retry(): void {
    this.loadedBy = null;
  }

  private request(query: string, signal?: Signal): unknown {
    const { model = {}, holder = {} } = this.node;
    const source = this.source();
    if (typeof source !== 'function') return orNone(source);
    return orNone(
      (source as OptionSource)({ model: model as never, holder: holder as never, query, signal }),
    );
  }

  /** A function or a promise. Nothing while the form's sources are still to come. */
  private source(): unknown {
    const { definition, form, path } = this.node;
    if (typeof definition.options !== 'string') return definition.options;
    const source = readKey(form.sources, definition.options);
    if (typeof source === 'function' || promiseOf(source) || ('sources' in form.attrs && !form.sources))
      return source;
    throw new DefinitionError(
      'bad-definition',
      `at ${path.join('.')}: the options ${show(definition.options)} are not in the form's sources. Add them.`,
      definition,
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
      (reply) => this.receive(listOf(reply)),
      () => (this.failed = this.isNew = true),
    );
  }

  /** A reply of another shape, such as a login page, is a failed load and not an empty list. */
  private receive(list: unknown[] | undefined): void {
    this.failed = this.isNew = true;
    try {
      if (list) this.take(list);
    } catch (error) {
      throw error instanceof DefinitionError ? this.node.form.error(error.code, error.message) : error;
    }
  }

  private take(given: readonly unknown[]): void {
    const { path, definition } = this.node;
    const all = toOptions(given);
    blaming(definition, () => {
      for (const { shown } of all) checkCondition(shown, `${path.join('.')}.options`, 0);
    });
    this.all = all;
    this.failed = false;
    this.isNew = true;
    this.isConditional = all.some(({ shown }) => shown != null);
  }
}
