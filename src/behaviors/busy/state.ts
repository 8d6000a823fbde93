import { setAttributes } from '../../core/helpers/dom';

/** The action of a submit button with `jn-busy`, which its form runs once it is valid. */
export interface ButtonAction {
  /** The expression, as written. */
  readonly source: string;
  readonly click: Event;
  readonly run: () => void;
  readonly onError?: (locals: { $error: unknown }) => void;
}

/** Each form with `jn-submit`, and how to hand it the action of one of its buttons. */
export const checkedForms = new WeakMap<Element, (button: Element, action: ButtonAction) => void>();

const states = new WeakMap<Element, { readonly causes: Set<object>; readonly ariaDisabled: string | null }>();

export function isSubmitButton(element: Element): element is HTMLButtonElement {
  return element.matches('button, input') && /^(submit|image)$/.test((element as HTMLButtonElement).type);
}

export function isBusy(element: Element): boolean {
  return states.has(element);
}

/** An element looks busy for as long as any cause lasts. It is not `disabled`, which would drop the focus. */
export function setBusy(element: Element, cause: object, busy: boolean): void {
  if (!busy && !isBusy(element)) return;
  const state = states.get(element) ?? { causes: new Set<object>(), ariaDisabled: element.ariaDisabled };
  if (busy) state.causes.add(cause);
  else state.causes.delete(cause);
  if (state.causes.size > 0) {
    states.set(element, state);
    setAttributes(element, { 'aria-busy': true, 'aria-disabled': true, 'data-jn-busy-now': true });
  } else {
    states.delete(element);
    const ariaDisabled = ariaDisabledWhenIdle(element, state.ariaDisabled);
    setAttributes(element, { 'aria-busy': null, 'aria-disabled': ariaDisabled, 'data-jn-busy-now': null });
  }
}

/** The saved value may be outdated, because ngAria follows `ng-disabled` while the element is busy. */
function ariaDisabledWhenIdle(element: Element, saved: string | null): string | null {
  const value = element.ariaDisabled === 'false' ? 'false' : saved;
  return value && element.hasAttribute('disabled') ? 'true' : value;
}
