import angular from 'angular';
import { type Lifetime, sharedTemplate, type View } from '../../core';
import { type Model, setValidity } from '../../controls/models';
import type { Field } from '../../controls/field';
import { describeError, forgetError } from '../../controls/messages';
import type { Problem } from './definition';
import type { FormNode } from './form-node';
import { FORM_MESSAGES } from './texts';
import { modelAttrs } from '../../internals/ng-model';

/** The `<jn-field>` around a generated control. Its label is set directly, because a binding would cost a watcher. */
export class Frame {
  readonly view: View;
  readonly element: HTMLElement;
  models: readonly Model[] = [];

  private readonly field: Field;
  private lastFieldModels: readonly Model[] = [];
  private problem?: Problem;

  /** `control` is markup of ours or the application's, never a definition's. */
  constructor(
    lifetime: Lifetime,
    private readonly node: FormNode,
    into: Element,
    readonly control: string,
    private readonly onControl?: (model: Model) => void,
  ) {
    const markup = sharedTemplate(
      lifetime.injector,
      `<jn-field>${control}</jn-field>`,
    )(node.form.callerScope);
    this.view = lifetime.stamp(markup, { into, locals: { $field: node }, repeated: true });
    this.element = this.view.nodes[0] as HTMLElement;
    this.field = angular.element(this.element).controller('jnField') as Field;
  }

  describe(label = this.node.label, hint?: string): void {
    const { node, field } = this;
    Object.assign(field, { label, hint, messages: node.definition.messages, name: node.form.nameFor(node) });
    field.$onChanges();
  }

  /** Sets up the controls that were linked since the last call. Returns whether the list of controls changed. */
  attachNewControls(): boolean {
    if (this.field.models === this.lastFieldModels) return false;
    this.lastFieldModels = this.field.models;
    // A template may have other controls beside the field's own.
    const own = this.lastFieldModels.filter((model) =>
      /field\.value/.test(modelAttrs(model).ngModel as string),
    );
    const models = own.length ? own : this.lastFieldModels;
    const added = models.filter((model) => !this.models.includes(model));
    this.models = models;
    for (const model of added) {
      // What was typed stays in the model even while it is wrong.
      model.$overrideModelOptions({ '*': '$inherit', allowInvalid: true } as angular.INgModelOptions);
      this.onControl?.(model);
    }
    this.setProblem(this.problem);
    return true;
  }

  setProblem(problem: Problem | undefined): void {
    const [model] = this.models as (Model | undefined)[];
    if (!model || (!problem && !this.problem)) {
      this.problem = problem;
      return;
    }
    this.problem = problem;
    if (!problem) return forgetError(model, 'schema');
    describeError(model, 'schema', {
      variant: problem.key,
      message: FORM_MESSAGES[problem.key],
      values: problem.values,
    });
    setValidity(model, 'schema', false);
  }
}
