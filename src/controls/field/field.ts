import type angular from 'angular';
import { type Bindings, Directive, Lifetime, uniqueId } from '../../core';
import { create, replaceTokens, setAttributes, setText } from '../../core/helpers/dom';
import { focusTargetOf, focusControl, isLabelable, isRadio, type Model, touchOnLeaving } from '../models';
import { detailOf, type Messages, ownPresenters, presenters } from '../messages';
import { Feedback, showsError } from './feedback';
import { modelAttrs, modelElement, modelScope } from '../../internals/ng-model';

/** A label, a hint and messages around any control that has `ng-model`. */
export class Field extends Directive {
  static readonly selector = 'jn-field';
  static readonly bindings = {
    label: '@?',
    hint: '@?',
    name: '@?',
    messages: '<?',
  } satisfies Bindings<Field>;

  // The content stays where it is, in the caller's own scope, so `ng-model="name"` needs no dot.
  static prepare(element: HTMLElement): void {
    // An older directive may compile its content a second time.
    if (element.querySelector(':scope > .jn-label:first-child + .jn-hint')) return;
    element.prepend(
      create('label', { class: 'jn-label' }),
      create('div', { class: 'jn-hint', hidden: true }),
    );
    element.append(Feedback.create());
  }

  /** The control's label. */
  label?: string;
  /** Help that shows under the label. */
  hint?: string;
  /** The name for a control that has none. By default a unique one. */
  name?: string;
  /** Messages for this field, by error key. */
  messages?: Messages;

  private readonly labelElement = this.element.children[0] as HTMLLabelElement;
  private readonly hintElement = this.element.children[1] as HTMLElement;
  private readonly feedback = new Feedback(this, this.element.lastElementChild as HTMLElement);
  private readonly baseId = uniqueId('field');
  /** The controls that came without a name, each with a unique one. */
  private readonly unnamed = new Map<Model, string>();
  /** Replaced, never changed in place. */
  models: readonly Model[] = [];
  /** The controls inside a custom control. Only their errors concern the field. */
  private innerModels: readonly Model[] = [];
  /** The element that the label and the message describe: one control, or the field itself as a group. */
  private target?: HTMLElement;
  private targetId?: string;
  private isTargetInComponent = false;
  private required = false;
  private needsConnecting = true;

  $onInit(): void {
    this.labelElement.id = `${this.baseId}-label`;
    this.hintElement.id = `${this.baseId}-hint`;
    this.labelElement.onclick = () => {
      // Without `for`, the browser does not focus the control.
      if (!this.labelElement.htmlFor && this.models.length) focusControl(this.models[0]);
    };
    this.watch(() => this.update());
  }

  $onChanges(): void {
    setText(this.labelElement, this.label ?? '');
    setText(this.hintElement, this.hint ?? '');
    this.labelElement.hidden = !this.label;
    this.hintElement.hidden = !this.hint;
    this.needsConnecting = true;
    this.updateNames();
  }

  /** Called by each `ng-model` inside, before it joins its form. */
  add(model: Model): void {
    const element = modelElement(model)[0];
    if (this.models.some((outer) => modelElement(outer)[0].contains(element))) return this.addInner(model);
    this.models = [...this.models, model];
    if (!('name' in modelAttrs(model))) {
      this.unnamed.set(model, uniqueId('control'));
      model.$name = this.nameFor(model);
      modelAttrs(model).$set('name', model.$name);
    }
    // ngAria manages `aria-invalid` unless the element has it before linking.
    element.setAttribute('aria-invalid', 'false');
    presenters.set(model, this);
    touchOnLeaving(model);
    this.needsConnecting = true;
    // An interpolated attribute overwrites our ids.
    for (const name of ['id', 'ariaDescribedby'])
      if (name in modelAttrs(model)) modelAttrs(model).$observe(name, () => (this.needsConnecting = true));
    // The scope ends first when the element leaves with an animation.
    new Lifetime(modelScope(model), this.injector, modelElement(model)).onDestroy(() => {
      this.models = this.models.filter((other) => other !== model);
      this.unnamed.delete(model);
      this.needsConnecting = true;
    });
  }

  /** Shows the errors of an input inside a custom control, which would otherwise block the form with no message. */
  private addInner(model: Model): void {
    if (ownPresenters.has(model)) return;
    this.innerModels = [...this.innerModels, model];
    presenters.set(model, this);
    new Lifetime(modelScope(model), this.injector, modelElement(model)).onDestroy(() => {
      this.innerModels = this.innerModels.filter((other) => other !== model);
    });
  }

  /** The field's name goes to its first control, and to all radio buttons. */
  private nameFor(model: Model): string | undefined {
    return model === this.models[0] || isRadio(model) ? this.name || this.baseId : this.unnamed.get(model);
  }

  private updateNames(): void {
    for (const model of this.unnamed.keys()) {
      const name = this.nameFor(model);
      if (model.$name !== name) modelAttrs(model).$set('name', name);
    }
  }

  private update(): void {
    const { models } = this;
    if (this.needsConnecting || (this.isTargetInComponent && this.hasTargetChanged())) this.connectLabel();
    const required = models.some(isRequired);
    if (required !== this.required) this.markRequired(required);
    this.feedback.update(this.innerModels.length ? [...models, ...this.innerModels] : models);
    if (models.length < 2) return;
    for (const model of models)
      if (!isRadio(model)) setAttributes(modelElement(model)[0], { 'aria-invalid': showsError(model) });
  }

  /** A component's inner control may come late, be replaced, or get another id. */
  private hasTargetChanged(): boolean {
    const { target, element } = this;
    return target === element
      ? target !== this.findTarget()
      : target?.id !== this.targetId || !element.contains(target ?? null);
  }

  private findTarget(): HTMLElement | undefined {
    const { models } = this;
    const target = models.length === 1 ? focusTargetOf(models[0]) : undefined;
    const isControl =
      target &&
      !target.matches('[type=radio]') &&
      (isLabelable(target) || target.matches('[role], [contenteditable]'));
    if (isControl) return target;
    return models.length ? this.element : undefined;
  }

  /** One control gets the label. Radio buttons, or several controls, are a group that has it. */
  private connectLabel(): void {
    const { element, labelElement, models } = this;
    const target = this.findTarget();
    if (this.target && this.target !== target) {
      replaceTokens(this.target, 'aria-labelledby', [labelElement.id], []);
      this.markRequired(false);
    }
    this.target = target;
    this.needsConnecting = false;
    this.updateNames();
    const labelable = !!target && isLabelable(target);
    const groupRole = models.every(isRadio) ? 'radiogroup' : 'group';
    setAttributes(element, {
      role: target === element ? groupRole : null,
      'data-checkbox': !!target?.matches('[type=checkbox]'),
    });
    if (labelable) target.id ||= uniqueId('control');
    setAttributes(labelElement, { for: labelable ? target.id : null });
    this.targetId = target?.id;
    this.isTargetInComponent = models.length === 1 && target !== modelElement(models[0])[0];
    if (target && !labelable)
      replaceTokens(target, 'aria-labelledby', [labelElement.id], this.label ? [labelElement.id] : []);
    this.feedback.attachTo(target, this.hint ? [this.hintElement.id] : []);
  }

  private markRequired(required: boolean): void {
    const { target } = this;
    this.required = required;
    this.element.toggleAttribute('data-required', required);
    if (
      target &&
      !target.matches('button, [role=group], [role=slider], [type=range], [type=file], [type=color]')
    ) {
      setAttributes(target, { 'aria-required': required || null });
    }
  }
}

function isRequired(model: Model): boolean {
  return !!modelAttrs(model).required || !!detailOf(model, 'required');
}

/** A second `ngModel` directive, through which any control finds the field around it. */
export function joinField(): angular.IDirective {
  return {
    restrict: 'A',
    // Above ngModel's own, which adds the control to its form by name.
    priority: 2,
    require: ['ngModel', '?^^jnField'],
    link: {
      pre(_scope, _element, _attrs, controllers) {
        const [model, field] = controllers as [Model, Field | null];
        field?.add(model);
      },
    },
  };
}
