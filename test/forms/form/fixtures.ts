import { flags, sleep, render, type RenderOptions, user, type View } from '../../support';

interface Setup extends RenderOptions {
  /** More attributes for `<jn-form>`. */
  attrs?: string;
  content?: string;
  values?: Record<string, unknown>;
}

/** A `<jn-form>` in a form with a summary and a Save button. `scope.saved` counts the valid submits. */
export function renderForm(fields, model: unknown = {}, setup: Setup = {}) {
  const { attrs = '', content = '', values, ...options } = setup;
  return render(
    `<form name="form" jn-submit="saved = saved + 1">
      <jn-error-summary></jn-error-summary>
      <jn-form fields="fields" model="model" ${attrs}>${content}</jn-form>
      <button id="save">Save</button>
    </form>`,
    { fields, model, saved: 0, ...values },
    options,
  );
}

export const labels = (view: View) => view.texts('.jn-label');
export const messages = (view: View) => view.texts('.jn-message').filter(Boolean);

/** The control that a label names. */
export function control(view: View, label: string) {
  const found = view.findAll('label').find((other) => other.textContent === label);
  return (found as HTMLLabelElement).control as HTMLInputElement;
}

export const button = (view: View, name: string) =>
  view.findAll('button').find((other) => (other.ariaLabel ?? other.textContent) === name) as HTMLElement;

export const optionsOf = (select) => [...select.options].map(({ text }) => text);

/** Picks an option of a native select by typing its text. */
export async function pick(select, text: string) {
  // Chromium forgets the typed letters on a blur; Firefox only after a second.
  if (flags.firefox) await sleep(1100);
  select.blur();
  select.focus();
  await user.type(text);
}
