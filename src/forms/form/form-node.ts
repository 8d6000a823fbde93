import angular from 'angular';
import { Lifetime, type Undo } from '../../core';
import { create } from '../../core/helpers/dom';
import { isObject } from '../../core/errors';
import { readPath, writePath } from '../../interaction/paths';
import { fallbacks } from '../schema/to-field';
import type { BranchMemory } from './branch-memory';
import { checkField, MAX_DEPTH, MAX_FIELDS, tooLarge } from './check-definition';
import { holds, type Surroundings } from './conditions';
import { type Condition, type FieldDefinition, identityOf, pathOf, typeOf } from './definition';
import type { GeneratedForm } from './form';
import { copyJson } from './json';
import { formOptions } from './texts';

/** An error that an adapter found in the model. */
export interface Problem {
  readonly key: string;
  readonly values?: Record<string, unknown>;
}

/** One field of a generated form: its place in the model, and its conditions. It has no watcher of its own. */
export abstract class FormNode implements Surroundings {
  readonly element = create('div', { class: 'jn-form-field' });
  readonly type: string;
  readonly identity: string;
  required = false;
  disabled = false;
  /** Its position, if it is a row of a repeat. */
  index?: number;
  /** Holds the value in place of a key, in a row of name and value. */
  slot?: { readonly name?: string; get(): unknown; set(value: unknown): void };
  readonly memory?: BranchMemory;
  /** Lets its control follow every digest without a watcher. */
  afterCheck?: () => void;

  /** Owns what shows, and exists only while something does. */
  protected life?: Lifetime;

  private readonly depth: number;
  private readonly keys: readonly string[];
  private key: FieldDefinition['key'];
  private properties: unknown[] = [];
  private epoch = -1;
  private defaulted = -1;
  private bound: unknown;
  private endLife?: Undo;
  private outstays = false;

  constructor(
    readonly form: GeneratedForm,
    readonly parent: FormNode | undefined,
    public definition: FieldDefinition,
  ) {
    this.type = typeOf(definition);
    this.identity = identityOf(definition);
    this.key = definition.key;
    this.keys = pathOf(definition);
    this.depth = parent ? parent.depth + Number(parent.type !== 'repeat' || this.type !== 'group') : 0;
    if (this.depth > MAX_DEPTH) throw tooLarge(this.path.join('.'), true);
  }

  /** The nodes inside this one. */
  abstract get children(): readonly FormNode[];
  /** Shows an adapter's error here, or none. */
  abstract setProblem(problem: Problem | undefined): void;
  /** Runs in every digest while the field shows. `changed` says that its definition or state has. */
  protected abstract update(life: Lifetime, changed: boolean): void;
  /** Forgets what `life` owned. */
  protected abstract forget(): void;

  /** The names and positions that lead from the model to the value. */
  get path(): readonly string[] {
    const step = this.slot?.name ?? this.index?.toString();
    return [...(this.parent?.path ?? []), ...(step === undefined ? this.keys : [step])];
  }

  get label(): string {
    return this.parent?.labelFor(this) ?? this.definition.label ?? '';
  }

  get model(): unknown {
    return this.form.model;
  }

  get holder(): unknown {
    return this.parent ? this.parent.value : this.model;
  }

  get value(): unknown {
    const { holder, index } = this;
    if (index !== undefined) return (holder as unknown[] | undefined)?.[index];
    return this.slot ? this.slot.get() : readPath(holder, this.keys);
  }

  /** For `ng-model`: a person's change. */
  set value(value: unknown) {
    if (this.tryStore(value)) this.form.edited(this);
  }

  /** Whether its key or type was changed in place, or it has outstayed its use, which makes it another field. */
  get hasAnotherIdentity(): boolean {
    const { definition } = this;
    if (this.outstays && !this.hasFocus) {
      this.outstays = false;
      return true;
    }
    if (definition.key === this.key && typeOf(definition) === this.type) return false;
    if (identityOf(definition) !== this.identity) return true;
    this.key = definition.key;
    return false;
  }

  get isShowing(): boolean {
    return !!this.life;
  }

  get hasFocus(): boolean {
    return this.element.contains(document.activeElement);
  }

  /** JSON that stands in for this field stays until the person leaves it, whatever they make of its value. */
  staysFor(field: FieldDefinition): boolean {
    const stays = fallbacks.get(field) === this.definition && this.hasFocus;
    this.outstays ||= stays;
    return stays;
  }

  labelFor({ definition, keys }: FormNode): string {
    return definition.label ?? (definition.type === 'group' || definition.fields ? '' : (keys.at(-1) ?? ''));
  }

  check(): void {
    const { definition, form } = this;
    let changed = this.definitionChanged() || this.epoch !== form.epoch;
    if (changed) checkField(definition, this.path.join('.') || 'the top', true);
    this.epoch = form.epoch;
    if (definition.shown != null && !this.meets(definition.shown)) return this.hide();
    const required = this.meets(definition.required);
    const disabled = (this.parent?.disabled ?? !!form.disabled) || this.meets(definition.disabled);
    changed ||= !this.life || required !== this.required || disabled !== this.disabled;
    this.required = required;
    this.disabled = disabled;
    const life = (this.life ??= this.begin());
    this.fillIn();
    if (changed) form.touch();
    this.update(life, changed);
    this.afterCheck?.();
  }

  /** A function that throws is reported, and leaves the other fields working. */
  meets(condition: Condition | undefined): boolean {
    return !!condition && (condition === true || !!this.form.attempt(() => holds(condition, this)));
  }

  destroy(): void {
    this.endLife?.();
    this.element.remove();
  }

  /** Writes the value, making the objects above it as needed. `undefined` removes it. */
  store(value: unknown): void {
    const { parent, keys, index, definition } = this;
    if (definition.bind && !Object.is(value, this.bound))
      this.form.attempt(() => definition.bind?.set((this.bound = value)));
    if (this.slot) {
      this.slot.set(value);
      return this.form.touch();
    }
    if (index === undefined && !keys.length)
      return parent ? parent.store(value) : this.form.assign('model', value);
    if (!isObject(this.holder)) {
      if (value === undefined) return;
      if (parent) parent.store(index === undefined ? {} : []);
      else this.form.assign('model', {});
    }
    const holder = this.holder as object;
    if (index !== undefined) (holder as unknown[])[index] = value;
    else if (value !== undefined) writePath(holder, keys, value);
    else {
      const inner = readPath(holder, keys.slice(0, -1));
      if (isObject(inner)) Reflect.deleteProperty(inner, keys[keys.length - 1]);
    }
    this.form.touch();
  }

  /** After a person's change: notes it, and removes the values around it that have become vacant. */
  prune(): void {
    const { adapted } = this.definition;
    const { value } = this;
    // A tuple ends at its last value.
    if (Array.isArray(value) && value.length <= (adapted?.positions ?? 0))
      while (value.length && value.at(-1) === undefined) value.pop();
    const isAbandoned = this.memory?.holdsOnlyFilled(value) && adapted?.isIncomplete?.(value);
    if (isAbandoned || adapted?.isVacant?.(value)) this.store(undefined);
    this.parent?.memory?.edited.add(this.keys[0]);
    this.parent?.prune();
  }

  /** Stores a person's change, unless the form would pass a limit. Then it says so after `place`. */
  protected tryStore(value: unknown, place: Element = this.element): boolean {
    const restore = this.restorer();
    this.store(value);
    return this.form.edits.allows(place, restore);
  }

  /** Gives a way back to the present value, which also removes the objects that a write makes above it. */
  protected restorer(): Undo {
    const { parent, value } = this;
    if (parent && !this.slot && !isObject(this.holder)) return parent.restorer();
    return () => this.store(value);
  }

  private begin(): Lifetime {
    const { form, element } = this;
    if (form.size > MAX_FIELDS) throw tooLarge(this.path.join('.'), false);
    form.grow();
    // It shares the form's scope: one each would double what a digest walks.
    const life = new Lifetime(form.scope, form.injector, angular.element(element.appendChild(create('div'))));
    element.hidden = false;
    this.endLife = () => life.anchor?.remove();
    life.onDestroy(() => {
      for (const child of this.children) child.destroy();
      this.forget();
      this.life = this.afterCheck = undefined;
      form.size--;
    });
    return life;
  }

  private hide(): void {
    const { form } = this;
    if (!this.element.hidden) this.element.hidden = true;
    if (!this.life) return;
    // Another model is not a change of mind, so nothing in it is cleared.
    if (this.defaulted === form.modelVersion && !form.readonly)
      this.leave(form.whenHidden || form.options(formOptions).whenHidden);
    this.endLife?.();
    form.touch();
  }

  /** Keeps or clears the value. A field's own policy outranks that of what is around it. */
  private leave(inherited: string): void {
    const policy = this.definition.whenHidden ?? inherited;
    if (policy === 'clear') this.defaulted = -1;
    if (policy === 'clear' && this.keys.length && !this.holdsKeptField) this.store(undefined);
    else for (const child of this.children) child.leave(policy);
  }

  private get holdsKeptField(): boolean {
    return this.children.some((child) => child.definition.whenHidden === 'keep' || child.holdsKeptField);
  }

  private fillIn(): void {
    const { definition, form } = this;
    const { bind, adapted } = definition;
    if (bind && !Object.is(bind.get(), this.bound)) this.store((this.bound = bind.get()));
    if (adapted?.waits && this.holder === undefined) {
      // The object may be started again after it was emptied.
      if (!this.parent?.memory?.edited.has(this.keys[0])) this.defaulted = -1;
    } else if (this.defaulted !== form.modelVersion) {
      this.defaulted = form.modelVersion;
      const { holder } = this;
      // To a schema, `null` is a value.
      const isAbsent = adapted ? holder === undefined : holder == null;
      const mayWrite = !form.readonly && (isAbsent || Object.isExtensible(holder));
      if (bind && this.bound !== undefined) this.store(this.bound);
      else if (definition.default !== undefined && mayWrite && this.value === undefined) {
        this.fill(definition.default);
      }
    }
    if (!form.engaged || form.readonly || adapted?.blank === undefined || this.value !== undefined) return;
    if (isObject(this.holder) || (this.model === undefined && !this.parent?.parent)) this.fill(adapted.blank);
  }

  private fill(value: unknown): void {
    this.store(value instanceof Date ? new Date(value) : copyJson(value));
    this.parent?.memory?.noteFilled(this.keys[0], value);
  }

  private definitionChanged(): boolean {
    const definition = this.definition as Record<string, unknown>;
    const { properties } = this;
    let at = 0;
    for (const name in definition) {
      if (properties[at++] !== name || !Object.is(properties[at++], definition[name])) at = NaN;
    }
    if (at === properties.length && at) return false;
    this.properties = Object.entries(definition).flat();
    return at !== 0 || properties.length > 0;
  }
}
