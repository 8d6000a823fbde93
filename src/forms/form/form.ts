import { sameItems } from '../../core/helpers/same';
import type { Renderer, Renderers } from '../../compose/render';
import { viewportOf } from '../../compose/render/viewport';
import { splitContent } from '../../compose/slots';
import { templatesVersion } from '../../compose/slots/templates';
import {
  type Attributes,
  type Bindings,
  Directive,
  type Injector,
  type Markup,
  type Requires,
} from '../../core';
import { show } from '../../core/errors';
import { assignedNames } from '../../core/helpers/write-through';
import { tabStops } from '../../interaction/focusable';
import { type Form, isSubmitted } from '../../controls/models';
import { schemaSurface, SchemaForm } from '../schema/schema-form';
import { checkForm, contentsOf, DefinitionError, fieldListOf } from './check-definition';
import type { FieldDefinition, FormDefinition, OptionSource } from './definition';
import { Edits } from './edits';
import type { FormNode } from './form-node';
import { sameJson } from './json';
import type { Leaf } from './leaf';
import { ControlNames, shortenLookUps } from './names';
import { nodeFor } from './nodes';
import { OddFields } from './odd-fields';
import { Overrides, type Written } from './overrides';
import { judgeOf, placeProblems } from './problems';
import { formOptions } from './texts';
import { WholeFormControl } from './whole-form-control';

/** So many new fields in one digest may be the start of too many. */
const GROWTH_TO_RECOUNT = 100;

/**
 * A form's fields, from a list of them or a JSON Schema.
 * @markup field:KEY Replaces one control, with `$field`.
 * @markup field-value:KEY Replaces one value of the read-only view, with `$field`.
 */
export class GeneratedForm extends Directive<Written> {
  static readonly selector = 'jn-form';
  static readonly require = { around: '?^^form' } satisfies Requires<GeneratedForm>;
  static readonly bindings = {
    fields: '<?',
    schema: '<?',
    model: '<',
    refs: '<?',
    sources: '<?',
    whenHidden: '@?',
    readonly: 'flag',
    disabled: 'flag',
    onChange: '&?',
  } satisfies Bindings<GeneratedForm>;

  static prepare(element: HTMLElement, _: Attributes, injector: Injector): Written {
    return { assigned: assignedNames(element), ...splitContent(element, injector) };
  }

  /** An array of fields, or a definition that the builder saved. */
  fields?: readonly FieldDefinition[] | FormDefinition | null;
  /** In place of `fields`: a JSON Schema. */
  schema?: unknown;
  /** Two-way: the data, which is edited in place. */
  model: unknown;
  /** The schemas that a `$ref` may name, by URI. None is ever fetched. */
  refs?: Record<string, unknown>;
  /** Functions that load options, by the name that a field's `options` gives. */
  sources?: Record<string, OptionSource>;
  /** `keep` or `clear`: what happens to the value of a field that becomes hidden. */
  whenHidden?: string;
  /** Shows the values as text. */
  readonly?: boolean;
  /** Disables every control. */
  disabled?: boolean;
  /** Called after a person's change, with `$key`, `$value` and `$model`. */
  onChange?: (locals: { $key: string; $value: unknown; $model: unknown }) => void;

  readonly around?: Form;
  /** Changes when every field must look at its surroundings again. */
  epoch = 0;
  /** Changes when the caller gives another model. */
  modelVersion = 0;
  /** Whether a person has started on this model. */
  engaged = false;
  /** How many fields show. */
  size = 0;
  readonly odd = new OddFields((error, isNew) => this.refuse(error, isNew));
  readonly edits: Edits = new Edits(() => ({
    model: this.model,
    root: this.root,
    texts: this.options(formOptions),
    schema: this.adapter && judgeOf(this.adapter, this),
  }));

  private readonly overrides = new Overrides(this);
  private readonly renderers = this.inject<Renderers>('jnRenderers');
  private readonly viewport = viewportOf(this, () => this.epoch++);
  private readonly names = new ControlNames(this);
  private readonly control = new WholeFormControl();
  private hasProblems = false;
  private root?: FormNode;
  private adapter?: SchemaForm;
  private seenModel: unknown;
  private surroundings = 0;
  private version = 0;
  private isRestructured = false;
  private wasSubmitted = false;
  private lastFault?: string;
  /** What a refused form was made from. It is tried again when that changes. */
  private refused?: unknown[];
  private counted = false;
  private growth = 0;

  $onInit(): void {
    if (!('fields' in this.attrs) && !('schema' in this.attrs))
      throw this.error('missing-attribute', 'needs "fields" or "schema". Add one.');
    this.seenModel = this.model;
    if (this.around) shortenLookUps(this.host.element);
    this.onOptionsChange(() => {
      this.epoch++;
      // Some of a schema's labels are texts of ours.
      if (this.adapter) this.guard(() => this.start());
    });
    this.onDestroy(() => this.setFaulty(false));
    const inputs = (): unknown[] => [
      this.fields,
      (this.fields as Partial<FormDefinition> | null)?.fields,
      ...Object.values(this.refs ?? {}),
      ...schemaSurface(this.schema),
    ];
    this.watchCollection(inputs, () => this.guard(() => this.start()));
    this.watch(() => {
      this.guard(() => this.check());
      return this.version;
    });
  }

  $onChanges(changes: Record<string, unknown>): void {
    if ('readonly' in changes) this.epoch++;
    if ('whenHidden' in changes && !/^(keep|clear|)$/.test(this.whenHidden ?? ''))
      throw this.error(
        'bad-definition',
        `got ${show(this.whenHidden)} as when-hidden. Give "keep" or "clear".`,
      );
  }

  assign<Key extends keyof this & string>(binding: Key, value: this[Key]): void {
    this.seenModel = value;
    super.assign(binding, value);
  }

  nodeFor(parent: FormNode | undefined, definition: FieldDefinition, old?: FormNode): FormNode {
    return nodeFor(this, parent, this.overrides.fieldFor(parent, definition), old);
  }

  nameFor(node: FormNode): string | undefined {
    return node.slot && node.slot.name === undefined ? undefined : this.names.claim(node.path.join('.'));
  }

  /** The read-only view has a kind of its own, and falls back to text. */
  rendererFor(leaf: Leaf): Renderer | Markup | undefined {
    const { kind } = this.overrides;
    return this.overrides.find(kind, leaf) ?? this.renderers.choose(kind, leaf, undefined, this.viewport);
  }

  /** Counts a new field. A definition or model that has grown in place is refused before much is built. */
  grow(): void {
    if (++this.growth === GROWTH_TO_RECOUNT && !this.counted) this.recount();
    this.size++;
  }

  /** Keeps the digest going, since something that other watchers read has changed. */
  touch(): void {
    this.version++;
  }

  restructured(): void {
    this.isRestructured = true;
    this.version++;
  }

  edited(node: FormNode): void {
    this.engaged = true;
    node.prune();
    this.edits.complete(node);
    this.around?.$setDirty();
    this.perDigest(() => (this.edits.latest = undefined))();
    // A change to a property's name is one to its object.
    const { path, value } = (node.slot && node.slot.name === undefined && node.parent) || node;
    this.attempt(() => this.onChange?.({ $key: path.join('.'), $value: value, $model: this.model }));
  }

  focusSoon(container: () => Element | undefined): void {
    this.perDigest(() =>
      tabStops(container() ?? this.element)
        .at(0)
        ?.focus(),
    )();
  }

  private recount(): void {
    if (this.root) checkForm(this.root.definition, this.model, () => true, this.odd);
    this.counted = true;
  }

  private ingredients(): unknown[] {
    return [this.model, this.sources, this.renderers.version, ...contentsOf(this.fields)];
  }

  private start(): void {
    const { schema, fields, odd } = this;
    odd.reset();
    this.adapter =
      schema == null ? undefined : new SchemaForm(schema, this.refs, () => this.options(formOptions));
    for (const fault of this.adapter?.faults ?? []) odd.add(fault, fault);
    const definition =
      this.adapter?.field(this.model) ??
      (fields == null ? undefined : { type: 'group', fields: fieldListOf(fields) });
    if (definition) checkForm(definition, this.model, (type) => this.renderers.has('field', type), odd);
    else this.root?.destroy();
    this.root = definition && this.nodeFor(undefined, definition, this.root);
    if (this.root && !this.root.element.parentNode) this.element.append(this.root.element);
    if (!odd.size) this.refused = undefined;
    this.counted = true;
    this.setFaulty(odd.size > 0);
    this.restructured();
  }

  private check(): void {
    if (this.refused && !sameItems(this.ingredients(), this.refused)) this.start();
    const { adapter, model } = this;
    if (!this.root) return;
    if (!Object.is(model, this.seenModel)) {
      // A caller may answer each edit with a copy.
      if (!this.edits.latest || !sameJson(model, this.seenModel)) {
        this.modelVersion++;
        this.engaged = false;
        this.edits.clearNotice();
      }
      this.seenModel = model;
      this.recount();
      if (adapter)
        this.element.append((this.root = this.nodeFor(undefined, adapter.field(model), this.root)).element);
    }
    const surroundings = (this.prepared.templates ? templatesVersion() : 0) + this.renderers.version;
    if (surroundings !== this.surroundings) this.epoch++;
    this.surroundings = surroundings;
    if (isSubmitted(this.around) && !this.wasSubmitted) this.engaged = true;
    this.wasSubmitted = isSubmitted(this.around);
    const revalidated = adapter?.update(model);
    this.root.check();
    if (adapter && (revalidated || this.isRestructured)) {
      this.hasProblems = placeProblems(this.root, adapter);
      this.version++;
    }
    // A template may have no control to put an error on.
    this.control.report(this.around, this.element, 'schema', !!adapter && this.hasProblems);
    this.isRestructured = this.counted = false;
    this.growth = 0;
    this.lastFault = undefined;
  }

  /** A form that cannot be shown must not count as valid. */
  private guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      if (this.odd.add(error.field, error)) return this.guard(work);
      this.root?.destroy();
      this.root = undefined;
      this.refuse(error, error.message !== this.lastFault);
      this.lastFault = error.message;
    }
  }

  private refuse({ code, message }: DefinitionError, isNew: boolean): void {
    this.refused = this.ingredients();
    this.setFaulty(true);
    if (isNew) this.inject('$exceptionHandler')(this.error(code, message));
  }

  private setFaulty(faulty: boolean): void {
    this.control.report(this.around, this.element, 'definition', faulty);
    this.control.report(this.around, this.element, 'schema', false);
  }
}
