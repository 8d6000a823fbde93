import type angular from 'angular';
import { type Bindings, Directive } from '../../core';
import type { Model } from '../models';
import type { Messages } from '../messages';
import { FieldParts } from './field-parts';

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
    FieldParts.addParts(element);
  }

  /** The control's label. */
  label?: string;
  /** Help that shows under the label. */
  hint?: string;
  /** The name for a control that has none. By default a unique one. */
  name?: string;
  /** Messages for this field, by error key. */
  messages?: Messages;

  private readonly parts: FieldParts = new FieldParts(this.element, this);

  /** The controls inside. The array is replaced, never changed in place. */
  get models(): readonly Model[] {
    return this.parts.models;
  }

  $onInit(): void {
    this.watch(() => this.parts.update());
  }

  $onChanges(): void {
    this.parts.render();
  }

  /** Called by each `ng-model` inside, before it joins its form. */
  add(model: Model): void {
    this.parts.add(model);
  }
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
        const [model, field] = controllers as [Model, Pick<Field, 'add'> | null];
        field?.add(model);
      },
    },
  };
}
