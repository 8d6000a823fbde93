import { render, user, type View } from '../../support';
import { retype } from '../../controls/field/fixtures';

export const DRAFTS = {
  '4': 'http://json-schema.org/draft-04/schema#',
  '7': 'http://json-schema.org/draft-07/schema#',
  '2019-09': 'https://json-schema.org/draft/2019-09/schema',
  '2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

export const STRING = { type: 'string' };
export const NUMBER = { type: 'number' };
export const BOOLEAN = { type: 'boolean' };

export const object = (properties: object, more: object = {}) => ({ type: 'object', properties, ...more });

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** A generated form as a person meets it: controls by their labels. */
export class FormDriver {
  constructor(readonly view: View) {}

  get model() {
    return this.view.scope.model;
  }

  get valid(): boolean {
    return this.view.scope.form.$valid;
  }

  get labels() {
    return this.view.texts('jn-form .jn-label');
  }

  /** Each message that shows, after the label or legend that it belongs to. */
  get messages() {
    return this.view.findAll('jn-form jn-field').flatMap((field) => {
      const message = field.querySelector<HTMLElement>('.jn-message')?.innerText;
      return message ? [`${field.querySelector('.jn-label')!.textContent}: ${message}`] : [];
    });
  }

  control(label: string, index = 0) {
    const labels = this.view.findAll<HTMLLabelElement>('jn-form label');
    const found = labels.filter(({ textContent }) => textContent === label)[index]?.control;
    if (!found) throw new Error(`There is no "${label}" among ${this.labels.join(', ')}`);
    return found as HTMLInputElement;
  }

  options(label: string) {
    return [...this.control(label).querySelectorAll('option')].map(({ text }) => text).slice(1);
  }

  type(label: string, text: string, index = 0) {
    return retype(this.control(label, index), text);
  }

  /** With the arrow keys, through the options in between. */
  async choose(label: string, option: string, index = 0) {
    const select = this.control(label, index) as unknown as HTMLSelectElement;
    const steps = [...select.options].findIndex(({ text }) => text === option) - select.selectedIndex;
    select.focus();
    await user.press(...Array(Math.abs(steps)).fill(steps > 0 ? 'ArrowDown' : 'ArrowUp'));
  }

  press(name: string, index = 0) {
    const buttons = this.view.findAll('button').filter((one) => (one.ariaLabel ?? one.innerText) === name);
    if (!buttons[index])
      throw new Error(`There is no "${name}" among ${this.view.texts('button').join(', ')}`);
    return user.click(buttons[index]);
  }

  submit() {
    return user.click('[type=submit]');
  }
}

/** The schema and its references are frozen, so every spec also shows that they are left as they are. */
export function showSchema(schema: unknown, model?: unknown, refs?: object) {
  const markup = `<form name="form" jn-submit="saved = true">
    <jn-form schema="schema" model="model" refs="refs"></jn-form><button type="submit">Save</button></form>`;
  return new FormDriver(render(markup, { schema: deepFreeze(schema), model, refs: deepFreeze(refs) }));
}
