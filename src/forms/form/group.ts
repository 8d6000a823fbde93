import { sameItems } from '../../core/helpers/same';
import type { Lifetime } from '../../core';
import { arrange, keepingFocus } from '../../core/helpers/dom';
import { BranchMemory } from './branch-memory';
import { checkField } from './check-definition';
import { Container } from './container';
import { type FieldDefinition, fieldsOf, identityOf } from './definition';
import type { FormNode } from './form-node';

const NONE: readonly FieldDefinition[] = [];

/** Fields under one legend, and with a key, in one object. */
export class Group extends Container {
  readonly memory = this.definition.adapted && new BranchMemory();

  private nodes: FormNode[] = [];
  private fields = NONE;
  private toggle?: HTMLButtonElement;

  get children(): readonly FormNode[] {
    return this.nodes;
  }

  protected arrangeChildren(life: Lifetime, changed: boolean): void {
    const { definition, value } = this;
    const isAnother = this.memory?.follow(value, this.form.modelVersion);
    const isClosed = !!definition.optional && value == null;
    const fields = isClosed ? NONE : this.form.odd.without(fieldsOf(definition, value));
    const toggleChanges =
      !!definition.optional && this.toggle?.dataset.action !== (isClosed ? 'add' : 'remove');
    if (
      !changed &&
      !isAnother &&
      !toggleChanges &&
      sameItems(fields, this.fields) &&
      !this.nodes.some((node) => node.hasAnotherIdentity)
    )
      return;
    this.fields = [...fields];
    this.memory?.show(fields, value);
    const old = new Map<string, FormNode[]>();
    for (const node of this.nodes) old.set(node.identity, [...(old.get(node.identity) ?? []), node]);
    for (const [index, field] of fields.entries())
      checkField(field, `${this.path.join('.')} fields[${index}]`.trim());
    const typing = this.nodes.find((node) => node.type === 'json' && node.hasFocus);
    this.nodes = fields.map((field) => {
      const identity = typing?.staysFor(field) ? typing.identity : identityOf(field);
      return this.form.nodeFor(this, field, old.get(identity)?.shift());
    });
    for (const node of [...old.values()].flat()) node.destroy();
    const hadFocus = this.toggle === document.activeElement;
    if (toggleChanges || !definition.optional) this.toggle = undefined;
    if (definition.optional) {
      this.toggle ??= this.button(life, isClosed ? 'add' : 'remove', () =>
        this.tryStore(isClosed ? {} : definition.adapted?.empty, this.toggle),
      );
      this.labelButton(this.toggle, this.label, true);
    }
    keepingFocus(() =>
      arrange(this.body, [
        ...this.nodes.map(({ element }) => element),
        ...(this.toggle ? [this.toggle] : []),
      ]),
    );
    if (hadFocus && toggleChanges) this.form.focusSoon(() => this.body);
    this.form.restructured();
  }

  protected forget(): void {
    super.forget();
    this.nodes = [];
    this.fields = NONE;
    this.toggle = undefined;
  }
}
