import angular from 'angular';
import { Lifetime, type Undo } from '../../core';
import { create } from '../../core/dom';
import { isObject } from '../../core/errors';
import { readPath, writePath } from '../../interaction/paths';
import { checkField, MAX_DEPTH, MAX_FIELDS, tooLarge } from './check-definition';
import { holds, type Surroundings } from './conditions';
import { type FieldDefinition, identityOf, pathOf, typeOf } from './definition';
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

  /** Owns what shows, and exists only while something does. */
  protected life?: Lifetime;

  private readonly depth: number;
  private readonly keys: readonly string[];
  private readonly written: FieldDefinition;
  private properties: unknown[] = [];
  private epoch = -1;
  private defaulted = -1;
  private bound: unknown;
  private endLife?: Undo;

  constructor(
    readonly form: GeneratedForm,
    readonly parent: FormNode | undefined,
    public definition: FieldDefinition,
  ) {
    this.type = typeOf(definition);
    this.identity = identityOf(definition);
    this.written = { key: definition.key, type: definition.type };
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
    return [...(this.parent?.path ?? []), ...(this.index === undefined ? this.keys : [String(this.index)])];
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
    return this.definition.adapted?.lens
      ? this.definition.adapted.lens.get(holder)
      : readPath(holder, this.keys);
  }

  /** For `ng-model`: a person's change. */
  set value(value: unknown) {
    this.store(value);
    this.form.edited(this);
  }

  /** Whether its key or type was changed in place, which makes it another field. */
  get hasAnotherIdentity(): boolean {
    const { key, type } = this.definition;
    return (
      (key !== this.written.key || type !== this.written.type) &&
      identityOf(this.definition) !== this.identity
    );
  }

  get isShowing(): boolean {
    return !!this.life;
  }

  labelFor({ definition, keys }: FormNode): string {
    return definition.label ?? (definition.type === 'group' || definition.fields ? '' : (keys.at(-1) ?? ''));
  }

  check(): void {
    const { definition, form } = this;
    let changed = this.definitionChanged() || this.epoch !== form.epoch;
    if (changed) checkField(definition, this.path.join('.') || 'the top', true);
    this.epoch = form.epoch;
    if (definition.shown != null && !holds(definition.shown, this)) return this.hide();
    const required = holds(definition.required, this);
    const disabled = (this.parent?.disabled ?? !!form.disabled) || holds(definition.disabled, this);
    changed ||= !this.life || required !== this.required || disabled !== this.disabled;
    this.required = required;
    this.disabled = disabled;
    const life = (this.life ??= this.begin());
    this.fillIn();
    if (changed) form.touch();
    this.update(life, changed);
  }

  destroy(): void {
    this.endLife?.();
    this.element.remove();
  }

  /** Writes the value, making the objects above it as needed. `undefined` removes it. */
  store(value: unknown): void {
    const { parent, keys, index, definition } = this;
    const lens = definition.adapted?.lens;
    if (definition.bind && !Object.is(value, this.bound)) definition.bind.set((this.bound = value));
    if (index === undefined && !keys.length && !lens)
      return parent ? parent.store(value) : this.form.assign('model', value);
    if (!isObject(this.holder)) {
      if (value === undefined) return;
      if (parent) parent.store({});
      else this.form.assign('model', {});
    }
    const holder = this.holder as object;
    if (lens) lens.set(holder, value);
    else if (index !== undefined) (holder as unknown[])[index] = value;
    else if (value !== undefined) writePath(holder, keys, value);
    else {
      const inner = readPath(holder, keys.slice(0, -1));
      if (isObject(inner)) Reflect.deleteProperty(inner, keys[keys.length - 1]);
    }
    if (value === undefined) parent?.prune();
    this.form.touch();
  }

  /** An optional object that has been emptied goes too, or its own required fields would hold the form up. */
  private prune(): void {
    const { definition, value } = this;
    const isOptional = definition.adapted && !definition.optional && !this.required && this.keys.length > 0;
    if (isOptional && isObject(value) && !Object.keys(value).length) this.store(undefined);
  }

  private begin(): Lifetime {
    const { form, element } = this;
    if (form.size > MAX_FIELDS) throw tooLarge(this.path.join('.'), false);
    // It shares the form's scope: one each would double what a digest walks.
    const life = new Lifetime(form.scope, form.injector, angular.element(element.appendChild(create('div'))));
    element.hidden = false;
    form.size++;
    this.endLife = () => life.anchor?.remove();
    life.onDestroy(() => {
      for (const child of this.children) child.destroy();
      this.forget();
      this.life = undefined;
      form.size--;
    });
    return life;
  }

  private hide(): void {
    const { form, definition } = this;
    if (!this.element.hidden) this.element.hidden = true;
    if (!this.life) return;
    const policy = definition.whenHidden ?? form.whenHidden ?? form.options(formOptions).whenHidden;
    // Another model is not a change of mind, so nothing in it is cleared.
    if (policy === 'clear' && this.defaulted === form.modelVersion && !form.readonly) this.clear();
    this.endLife?.();
    form.touch();
  }

  private clear(): void {
    if (this.keys.length) this.store(undefined);
    else for (const child of this.children) child.clear();
    this.defaulted = -1;
  }

  private fillIn(): void {
    const { definition, form } = this;
    const { bind, adapted } = definition;
    if (bind && !Object.is(bind.get(), this.bound)) this.store((this.bound = bind.get()));
    if (this.defaulted !== form.modelVersion) {
      this.defaulted = form.modelVersion;
      const mayWrite = !form.readonly && (this.holder === undefined || isObject(this.holder));
      if (bind && this.bound !== undefined) this.store(this.bound);
      else if (definition.default !== undefined && mayWrite && this.value === undefined) {
        this.store(
          definition.default instanceof Date ? new Date(definition.default) : copyJson(definition.default),
        );
      }
    }
    if (form.engaged && adapted?.blank !== undefined && isObject(this.holder) && this.value === undefined)
      this.store(copyJson(adapted.blank));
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
