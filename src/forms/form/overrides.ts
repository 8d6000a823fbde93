import { Content, type SplitContent } from '../../compose/slots';
import type { Directive, Markup, Scope } from '../../core';
import { inheritedScope } from '../../core/scopes';
import { writeThrough } from '../../core/write-through';
import type { FormNode } from './form-node';

export interface Written extends SplitContent {
  /** The bare names that the templates could assign to. */
  readonly assigned: readonly string[];
}

/** The caller's `jn-template="KIND:KEY"` declarations. A key leaves out the positions of rows. */
export class Overrides {
  private readonly content: Content;
  private readonly wrapped = new WeakMap<Markup, Markup>();

  constructor(private readonly owner: Directive<Written>) {
    this.content = new Content(owner);
  }

  find(kind: string, field: FormNode): Markup | undefined {
    const keys = [];
    for (let node: FormNode | undefined = field; node; node = node.parent)
      keys.unshift(node.index === undefined ? (node.definition.key ?? []) : []);
    const markup = this.content.template(`${kind}:${keys.flat().join('.')}`);
    if (markup && !this.wrapped.has(markup)) this.wrapped.set(markup, this.writingThrough(markup));
    return markup && this.wrapped.get(markup);
  }

  /** Passes writes on to the caller's scope, so that `ng-model="name"` needs no dot. */
  private open(scope: Scope | undefined): void {
    if (!scope || scope === this.owner.callerScope) return;
    writeThrough(
      scope,
      this.owner.prepared.assigned.filter((name) => !Object.hasOwn(scope, name)),
    );
    this.open(inheritedScope(scope));
  }

  private writingThrough(markup: Markup): Markup {
    return (parentScope, attach, parent) =>
      markup(
        parentScope,
        (nodes, scope) => {
          this.open(scope);
          attach(nodes, scope);
        },
        parent,
      );
  }
}
