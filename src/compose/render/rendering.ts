import {
  Latest,
  type Lifetime,
  type Locals,
  type Markup,
  type Scope,
  sharedTemplate,
  type View,
} from '../../core';
import { NamedView } from '../mount/named-view';
import type { Renderer } from './renderers';

/** What a rendering shows, besides the choice itself. */
export interface Inputs {
  /** For markup. */
  readonly locals: Locals;
  /** For a component, which must declare them. */
  readonly bindings?: unknown;
  /** For a component, if it declares them. */
  readonly offered: Locals;
}

/** Shows a renderer or the caller's markup in an element, and starts over only when that choice changes. */
export class Rendering {
  private readonly component: NamedView;
  private choice?: Renderer | Markup;
  private inputs?: Inputs;
  private loading?: Latest;
  private view?: View;

  constructor(
    private readonly owner: Lifetime,
    private readonly into: Element,
    private readonly writtenIn: Scope,
    private readonly label: string,
  ) {
    this.component = new NamedView(owner, { into }, writtenIn);
  }

  show(choice: Renderer | Markup | undefined, inputs: Inputs): void {
    const { owner, into, label } = this;
    const isNew = choice !== this.choice;
    this.choice = choice;
    this.inputs = inputs;
    if (isNew) this.clear();
    if (typeof choice === 'object' && choice.component !== undefined) {
      const lookup = { injector: owner.injector, label, element: into };
      this.component.show(choice.component, inputs.bindings, lookup, inputs.offered);
    } else if (!isNew || !choice) this.view?.setLocals(inputs.locals);
    else if (typeof choice === 'function') this.stamp(choice);
    else if (choice.template !== undefined) this.stampHtml(choice.template);
    else {
      (this.loading ??= new Latest(owner)).run(
        // $templateRequest reports a failure itself, with the URL.
        () =>
          owner
            .inject('$templateRequest')(choice.templateUrl ?? '')
            .catch(() => '') as PromiseLike<string>,
        (html) => this.stampHtml(html),
      );
    }
  }

  private clear(): void {
    this.loading?.cancel();
    this.component.clear();
    this.view?.destroy();
    this.view = undefined;
  }

  private stampHtml(html: string): void {
    this.stamp(sharedTemplate(this.owner.injector, html)(this.writtenIn));
  }

  private stamp(markup: Markup): void {
    this.view = this.owner.stamp(markup, { into: this.into, locals: this.inputs?.locals, repeated: true });
  }
}
