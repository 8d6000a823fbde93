import { fill, type Lifetime } from '../../core';
import { create, setAttributes, setText } from '../../core/helpers/dom';
import { FormNode, type Problem } from './form-node';
import { Frame } from './frame';
import { formOptions } from './texts';

export type Action = 'add' | 'remove' | 'up' | 'down' | 'json';

const SYMBOLS = { remove: '×', up: '↑', down: '↓', json: '{ }' };

/** A field with fields inside it, under a legend. */
export abstract class Container extends FormNode {
  /** Holds the fields. */
  protected body = create('div');

  private shell?: HTMLElement;
  private legend?: HTMLElement;
  private hint?: HTMLElement;
  private frame?: Frame;

  protected abstract arrangeChildren(life: Lifetime, changed: boolean): void;

  /** The error needs a control to be on. That is made when there first is one. */
  setProblem(problem: Problem | undefined): void {
    const { life, shell } = this;
    if (problem && life && shell && !this.frame) {
      const frame = (this.frame = new Frame(life, this, shell, '<div ng-model="$field.value"></div>'));
      frame.element.classList.add('jn-form-problem');
      frame.describe();
      frame.follow();
      life.listen(
        shell,
        'focusout',
        (event) => shell.contains(event.relatedTarget as Node | null) || frame.models[0].$setTouched(),
      );
    }
    this.frame?.setProblem(problem);
  }

  protected update(life: Lifetime, changed: boolean): void {
    if (changed) this.describe(life);
    this.arrangeChildren(life, changed);
    for (const child of this.children) child.check();
  }

  protected forget(): void {
    this.shell = this.frame = undefined;
  }

  /** How many items it may hold. */
  protected get limit(): number | undefined {
    return this.definition.maxItems;
  }

  /** `act` gives `false` if it has changed no value. */
  protected button(life: Lifetime, action: Action, act: () => unknown): HTMLButtonElement {
    const button = create('button', {
      type: 'button',
      class: 'jn-button',
      'data-action': action,
      'data-quiet': action !== 'add',
    });
    button.onclick = () =>
      life.digest.run(() => {
        const { form, limit } = this;
        if (button.ariaDisabled !== 'true') {
          if (act() !== false) form.edited(this);
        } else if (action === 'add' && !this.disabled && limit !== undefined)
          form.edits.refuse(button, fill(form.options(formOptions).full, { limit }));
      });
    return button;
  }

  /** Not `disabled`, which would drop the focus when a row reaches the top. */
  protected labelButton(button: HTMLElement, label: string, possible: boolean): void {
    const action = button.dataset.action as Action;
    const text = fill(this.form.options(formOptions)[action], { label });
    setText(button, action === 'add' ? text : SYMBOLS[action]);
    setAttributes(button, {
      hidden: !!this.form.readonly,
      title: action === 'add' ? null : text,
      'aria-label': action === 'add' ? null : text,
      'aria-disabled': !possible || this.disabled,
    });
  }

  /** Without its border and legend. */
  protected setBare(isBare: boolean): void {
    if (this.shell) setAttributes(this.shell, { role: isBare ? 'none' : null, 'data-bare': isBare });
    if (this.legend) this.legend.hidden = isBare;
  }

  private describe(life: Lifetime): void {
    const { label, definition } = this;
    if (!this.shell) {
      this.legend = create('legend');
      this.hint = create('div', { class: 'jn-hint' });
      this.body = create('div');
      this.shell = create('fieldset', { class: 'jn-fieldset' }, this.legend, this.hint, this.body);
      life.anchor?.[0].append(this.shell);
    }
    this.setBare(!label);
    for (const [element, text] of [
      [this.legend, label],
      [this.hint, definition.hint],
    ] as const) {
      if (element) Object.assign(element, { textContent: text ?? '', hidden: !text });
    }
    this.frame?.describe();
  }
}
