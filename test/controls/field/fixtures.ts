import { user } from '../../support';

/** Types over whatever a control holds. */
export async function retype(target, text: string) {
  await user.click(target);
  await user.press('Control+a');
  await (text ? user.type(text) : user.press('Delete'));
}

/** The texts that a screen reader gives after a control's name. */
export const descriptionOf = (control: Element) =>
  control
    .getAttribute('aria-describedby')!
    .split(' ')
    .map((id) => document.getElementById(id)!.textContent)
    .filter(Boolean);

/** Sets a control's value as one edit, for the kinds that are awkward to type. */
export function enter(input, value: string) {
  input.value = value;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

export const submit = (view) => view.find('form').requestSubmit();
