import type { Directive } from '../directive';

const NATIVE = 'button, input, select, textarea, summary, a[href], [contenteditable]';

/** Stops an event before the element's own handlers, and the browser, act on it. */
export function block(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Makes Enter and Space click an element, where the browser does not do so itself, so that every activation is a click. */
export function clickOnKeys(owner: Directive): void {
  const { element } = owner;
  if (element.matches(NATIVE)) return;
  const onKey = (event: KeyboardEvent): void => {
    if (event.target !== element || (event.key !== 'Enter' && event.key !== ' ')) return;
    // Checked again, since a router may have given the link its href after linking.
    if (element.matches(NATIVE)) return;
    // ngAria would run ng-click straight from the key.
    block(event);
    if (!event.repeat) element.click();
  };
  owner.listen(element, 'keydown', onKey, { capture: true, digest: 'never' });
}
