import type { Directive } from './directive';

/** Stops an event before the element's own handlers, and the browser, act on it. */
export function block(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Makes Enter and Space click an element that the browser does not, so that every activation is a click. */
export function clickOnKeys(owner: Directive): void {
  const { element } = owner;
  if (element.matches('button, input, summary, a[href], a[ng-href]')) return;
  const onKey = (event: KeyboardEvent): void => {
    if (event.target !== element || (event.key !== 'Enter' && event.key !== ' ')) return;
    // ngAria would run ng-click straight from the key.
    block(event);
    element.click();
  };
  owner.listen(element, 'keydown', onKey, { capture: true, digest: 'never' });
}
