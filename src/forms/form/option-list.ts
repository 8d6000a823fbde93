import { bodyOf } from '../../collections/items';
import { sameItems } from '../../collections/snapshot';
import { Latest, type Lifetime, type Signal } from '../../core';
import { isObject, show } from '../../core/errors';
import { defaultLabel } from '../../core/label';
import { readKey } from '../../interaction/paths';
import { checkCondition, DefinitionError } from './check-definition';
import { holds, readField } from './conditions';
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

/** A field's options: written, or loaded when it shows and again when what they depend on changes. */
export class OptionList {
  options: readonly Option[] = [];
  failed = false;
  /** Set when other options have come because a person changed what they depend on. */
  superseded = false;

  private latest?: Latest;
  private all: readonly Option[] = [];
  private given: readonly unknown[] = [];
  private inputs?: unknown[];
  private modelVersion = -1;

  constructor(
    private readonly life: Lifetime,
    private readonly node: FormNode,
  ) {}

  get loading(): boolean {
    return !!this.latest?.pending;
  }

  /** Returns whether `options` changed. */
  update(loads: boolean): boolean {
    const { node } = this;
    const { options, dependsOn = [] } = node.definition;
    if (Array.isArray(options)) {
      if (!sameItems(options, this.given)) this.take((this.given = Array.from(options)));
    } else if (loads) {
      const inputs = [this.source(), ...dependsOn.map((field) => readField(field, node))];
      if (!this.inputs || !sameItems(inputs, this.inputs)) this.load((this.inputs = inputs));
    }
    const offered = this.all.some(({ shown }) => shown != null)
      ? this.all.filter(({ shown = true }) => holds(shown, node))
      : this.all;
    const isSameModel = this.modelVersion === node.form.modelVersion;
    if (!this.loading) this.modelVersion = node.form.modelVersion;
    if (offered === this.options || sameItems(offered, this.options)) return false;
    this.superseded =
      isSameModel && node.form.engaged && !this.failed && (dependsOn.length > 0 || offered !== this.all);
    this.options = offered;
    return true;
  }

  request(query: string, signal?: Signal): unknown {
    const { model = {}, holder = {} } = this.node;
    return this.source()?.({ model: model as never, holder: holder as never, query, signal });
  }

  retry(): void {
    this.inputs = undefined;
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

  private load([source]: unknown[]): void {
    this.failed = false;
    if (!source) return;
    (this.latest ??= new Latest(this.life)).run(
      (signal) => this.request('', signal),
      (reply) => this.take(bodyOf(reply)),
      () => {
        this.failed = true;
        this.take([]);
      },
    );
  }

  private take(given: unknown): void {
    this.all = toOptions(given);
    for (const { shown } of this.all) checkCondition(shown, `${this.node.path.join('.')}.options`, 0);
  }
}
