import type { Renderer, Renderers } from '../../compose/render';
import { viewportOf } from '../../compose/render/viewport';
import { Content, type SplitContent, splitContent } from '../../compose/slots';
import { templatesVersion } from '../../compose/slots/templates';
import {
  type Attributes,
  type Bindings,
  Directive,
  type Injector,
  type Markup,
  type Requires,
} from '../../core';
import { tabStops } from '../../interaction/focusable';
import { type Form, isSubmitted } from '../controls';
import { schemaSurface, SchemaForm } from '../schema/schema-form';
import { checkForm, DefinitionError, fieldListOf } from './check-definition';
import type { FieldDefinition, FormDefinition, OptionSource } from './definition';
import type { FormNode } from './form-node';
import type { Leaf } from './leaf';
import { ControlNames } from './names';
import { nodeFor } from './nodes';
import { placeProblems } from './problems';
import { formOptions } from './texts';

/** A form's fields, from a list of them or a JSON Schema. `jn-template="field:KEY"` replaces one control, with `$field`. */
export class GeneratedForm extends Directive<SplitContent> {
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

  static prepare(element: HTMLElement, _: Attributes, injector: Injector): SplitContent {
    return splitContent(element, injector);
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

  private readonly written = new Content(this);
  private readonly renderers = this.inject<Renderers>('jnRenderers');
  private readonly viewport = viewportOf(this, () => this.epoch++);
  private readonly names = new ControlNames(this);
  private root?: FormNode;
  private adapter?: SchemaForm;
  private lastEdited?: FormNode;
  private seenModel: unknown;
  private surroundings = 0;
  private version = 0;
  private isRestructured = false;
  private wasSubmitted = false;
  private lastFault?: string;

  $onInit(): void {
    if (!('fields' in this.attrs) && !('schema' in this.attrs))
      throw this.error('missing-attribute', 'needs "fields" or "schema". Add one.');
    this.seenModel = this.model;
    this.onOptionsChange(() => this.epoch++);
    this.onDestroy(() => this.setFaulty(false));
    // A list that is in use is followed by its group; a refused one is tried again when it changes.
    const list = (): unknown =>
      this.root ? undefined : ((this.fields as Partial<FormDefinition> | null)?.fields ?? this.fields);
    const inputs = (): unknown[] => [
      this.fields,
      (this.fields as Partial<FormDefinition> | null)?.fields,
      this.refs,
      ...schemaSurface(this.schema),
      ...[list()].flat(),
    ];
    this.watchCollection(inputs, () => this.guard(() => this.start()));
    this.watch(() => {
      this.guard(() => this.check());
      return this.version;
    });
  }

  $onChanges(changes: Record<string, unknown>): void {
    if ('readonly' in changes) this.epoch++;
  }

  assign<Key extends keyof this & string>(binding: Key, value: this[Key]): void {
    this.seenModel = value;
    super.assign(binding, value);
  }

  nodeFor(parent: FormNode | undefined, definition: FieldDefinition, old?: FormNode): FormNode {
    return nodeFor(this, parent, definition, old);
  }

  nameFor(node: FormNode): string | undefined {
    return this.names.claim(node.path.join('.'));
  }

  /** The read-only view has a kind of its own, and falls back to text. */
  rendererFor(leaf: Leaf): Renderer | Markup | undefined {
    const keys = [];
    for (let node: FormNode | undefined = leaf; node; node = node.parent)
      keys.unshift(node.index === undefined ? (node.definition.key ?? []) : []);
    const override = this.written.template(`field:${keys.flat().join('.')}`);
    return (
      override ??
      this.renderers.choose(this.readonly ? 'field-value' : 'field', leaf, undefined, this.viewport)
    );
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
    this.lastEdited = node;
    this.around?.$setDirty();
    this.perDigest(() => (this.lastEdited = undefined))();
    this.onChange?.({ $key: node.path.join('.'), $value: node.value, $model: this.model });
  }

  /** Whether a person is changing this field, or one inside it, in the current digest. */
  isEditing(node: FormNode): boolean {
    let edited = this.lastEdited;
    while (edited && edited !== node) edited = edited.parent;
    return !!edited;
  }

  focusSoon(container: Element | undefined): void {
    this.perDigest(() => container && tabStops(container).at(0)?.focus())();
  }

  private start(): void {
    const { schema, fields } = this;
    this.adapter =
      schema == null ? undefined : new SchemaForm(schema, this.refs, () => this.options(formOptions));
    const definition =
      this.adapter?.field(this.model) ??
      (fields == null ? undefined : { type: 'group', fields: fieldListOf(fields) });
    if (definition) checkForm(definition, this.model, (type) => this.renderers.has('field', type));
    else this.root?.destroy();
    this.root = definition && this.nodeFor(undefined, definition, this.root);
    if (this.root && !this.root.element.parentNode) this.element.append(this.root.element);
    this.setFaulty(false);
    this.restructured();
  }

  private check(): void {
    const { adapter, model } = this;
    if (!this.root) return;
    if (!Object.is(model, this.seenModel)) {
      this.seenModel = model;
      this.modelVersion++;
      this.engaged = false;
      checkForm(this.root.definition, model, () => true);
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
      placeProblems(this.root, adapter);
      this.version++;
    }
    this.isRestructured = false;
  }

  /** A form that cannot be shown must not count as valid. */
  private guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      this.root?.destroy();
      this.root = undefined;
      this.setFaulty(true);
      if (error.message !== this.lastFault)
        this.inject('$exceptionHandler')(this.error(error.code, error.message));
      this.lastFault = error.message;
    }
  }

  private setFaulty(faulty: boolean): void {
    if (!faulty) this.lastFault = undefined;
    this.around?.$setValidity('definition', (faulty ? false : null) as boolean, this as never);
  }
}
