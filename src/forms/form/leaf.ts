import type { Renderer } from '../../compose/render';
import { Rendering } from '../../compose/render/rendering';
import type { Lifetime, Markup, Signal } from '../../core';
import { setAttributes, setText } from '../../core/helpers/dom';
import { show } from '../../core/errors';
import { readPath } from '../../interaction/paths';
import { hasLineBreaks } from '../../values/lines';
import { type Model, setValidity } from '../../controls/models';
import { describeError } from '../../controls/messages';
import { DefinitionError } from './check-definition';
import type { Option } from './definition';
import { FormNode, type Problem } from './form-node';
import { Frame } from './frame';
import { INPUTS } from './inputs';
import { isRecord, sameJson } from './json';
import { OptionList } from './option-list';
import { readableValue } from './readable-value';
import { addRules, limitOf } from './rules';
import { FORM_MESSAGES } from './texts';
import { NOTHING, TypedInput } from './typed-input';
import { modelAttrs, modelElement } from '../../internals/ng-model';

/** Without a limit, a browser waits for six digits of a year. */
const LATEST: Partial<Record<string, string>> = { date: '9999-12-31', datetime: '9999-12-31T23:59' };

const applied = new WeakMap<Model, { required: boolean; disabled: boolean }>();
const typedInputs = new WeakMap<Model, TypedInput>();

/** A field with one control. Templates know it as `$field`, and bind `ng-model="$field.value"`. */
export class Leaf extends FormNode {
  list?: OptionList;
  problem?: Problem;
  /** Whether a text has had line breaks in this model. An input of one line would drop them. */
  isMultiline = false;

  private formerList?: OptionList;
  private frame?: Frame;
  private rendering?: Rendering;
  private text?: Element;
  /** The paths of the objects that were made only to hold the value, outermost first. */
  private made: (readonly string[])[] = [];
  private modelVersion = -1;

  get children(): readonly FormNode[] {
    return [];
  }

  get options(): readonly Option[] {
    return this.list?.options ?? [];
  }

  /** What an emptied control stores. */
  get empty(): unknown {
    const { adapted } = this.definition;
    if (adapted) return adapted.empty;
    return this.type === 'json'
      ? undefined
      : /^(text|textarea|password|email|url)$/.test(this.type)
        ? ''
        : null;
  }

  /** The options of a `suggest` field for what has been typed. */
  suggest(query = '', signal?: Signal): unknown {
    return this.list?.suggest(query, signal) ?? [];
  }

  store(value: unknown): void {
    if (value === NOTHING) {
      super.store(undefined);
      return this.removeMadeObjects();
    }
    if (value !== undefined && this.value === undefined && !this.definition.adapted) {
      const { path, model } = this;
      const above = path.slice(1).map((_, index) => path.slice(0, index + 1));
      this.made = above.filter((keys) => readPath(model, keys) === undefined);
    }
    super.store(value);
  }

  setProblem(problem: Problem | undefined): void {
    this.problem = problem;
    this.frame?.setProblem(problem);
  }

  protected update(life: Lifetime, changed: boolean): void {
    const { form } = this;
    if (this.definition.options) this.list ??= new OptionList(life, this, this.formerList);
    if (this.list?.update(this.type !== 'suggest' || !!form.readonly)) {
      if (this.list.superseded) this.dropStaleChoice();
      form.touch();
      changed = true;
    }
    const isOtherModel = this.modelVersion !== form.modelVersion;
    if (isOtherModel) this.dropUnreadText();
    if (isOtherModel && this.modelVersion >= 0) this.made = [];
    const isMultiline =
      this.type === 'text' && ((this.isMultiline && !isOtherModel) || hasLineBreaks(this.value));
    changed ||= isMultiline !== this.isMultiline;
    this.isMultiline = isMultiline;
    this.modelVersion = form.modelVersion;
    if (changed) this.render(life);
    if (this.text) setText(this.text, readableValue(this));
    if (this.frame?.follow() || changed) for (const model of this.frame?.models ?? []) this.configure(model);
  }

  protected forget(): void {
    this.formerList = this.list;
    this.frame = this.rendering = this.list = this.text = undefined;
  }

  private render(life: Lifetime): void {
    const { form, definition } = this;
    const choice = form.rendererFor(this);
    const control = this.controlOf(choice);
    if (this.frame?.control !== control) {
      this.rendering?.show(undefined, { locals: {}, offered: {} });
      this.frame?.view.destroy();
      const frame = (this.frame = new Frame(life, this, life.anchor?.[0] as Element, control, (model) =>
        this.adopt(model),
      ));
      const slot = frame.element.querySelector('.jn-form-slot');
      this.rendering = slot ? new Rendering(life, slot, form.callerScope, 'jn-form') : undefined;
      this.text = frame.element.querySelector('.jn-form-value') ?? undefined;
      frame.setProblem(this.problem);
    }
    this.frame.describe(this.label, definition.hint);
    this.rendering?.show(choice, { locals: { $field: this }, offered: { field: this } });
  }

  private controlOf(choice: Renderer | Markup | undefined): string {
    if (!choice && this.form.readonly) return '<div class="jn-form-value"></div>';
    if (!choice)
      throw new DefinitionError(
        'bad-definition',
        `at ${this.path.join('.')}: there is no type ${show(this.type)}. Register it.`,
        this.definition,
      );
    if (typeof choice === 'function' || choice.template === undefined)
      return '<div class="jn-form-slot"></div>';
    return choice.template;
  }

  private adopt(model: Model): void {
    const kind = INPUTS.get(this.type);
    if (kind && modelElement(model)[0].hasAttribute('data-jn-input'))
      typedInputs.set(model, new TypedInput(this, model, kind));
  }

  private configure(model: Model): void {
    const { definition, required, disabled } = this;
    const element = modelElement(model)[0];
    const before = applied.get(model);
    applied.set(model, { required, disabled });
    // A template's own `required` or `ng-disabled` stands until the definition has something to say.
    if (required || before?.required) modelAttrs(model).required = required;
    if (disabled !== !!before?.disabled) modelAttrs(model).$set('disabled', disabled || undefined);
    if (this.type === 'file') modelAttrs(model).$set('accept', definition.accept);
    // A choice that the coming options may rule out must not be submitted meanwhile.
    const isInDoubt = this.list?.doubtful && !disabled && [this.value ?? []].flat().length;
    if (this.list?.failed) describeError(model, 'options', { message: FORM_MESSAGES.options });
    if (this.list) setValidity(model, 'options', isInDoubt ? (this.list.failed ? false : undefined) : true);
    if (element.matches('input, textarea')) {
      if (definition.placeholder || element.hasAttribute('data-jn-input'))
        setAttributes(element, { placeholder: definition.placeholder });
      if (definition.autocomplete) setAttributes(element, { autocomplete: definition.autocomplete });
      if (element.matches('[step]'))
        setAttributes(element, { min: limitOf(this, 'min'), max: limitOf(this, 'max') ?? LATEST[this.type] });
    }
    const input = typedInputs.get(model);
    input?.followLocale();
    addRules(this, model, input);
    model.$validate();
  }

  private removeMadeObjects(): void {
    for (const path of this.made.splice(0).reverse()) {
      const made = readPath(this.model, path);
      if (!isRecord(made) || Object.keys(made).length) return;
      Reflect.deleteProperty(readPath(this.model, path.slice(0, -1)) as object, path[path.length - 1]);
    }
  }

  /** Text that stands for no value would outlast its model, since `ng-model` sees no change. */
  private dropUnreadText(): void {
    for (const model of this.frame?.models ?? []) {
      if (model.$invalid && this.value == null) model.$modelValue = model.$viewValue = NaN;
      // Another record may have the value that was typed last, and that is then the one to give back.
      else typedInputs.get(model)?.open(this.value);
    }
  }

  /** A city of the country that was chosen before must not be sent with the new one. */
  private dropStaleChoice(): void {
    const { value, options } = this;
    const isOffered = (chosen: unknown): boolean => options.some((option) => sameJson(chosen, option.value));
    if (this.type === 'multiselect' && Array.isArray(value)) {
      if (!value.every(isOffered)) this.store(value.filter(isOffered));
    } else if (value != null && !isOffered(value)) this.store(undefined);
  }
}
