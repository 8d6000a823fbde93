import type { Toasts } from 'ng-joinery';
import { render } from '../../support';

export const ACTION = '.jn-toast button:not([data-quiet], [hidden])';
export const CLOSE = '.jn-toast [data-quiet]';
export const shown = () =>
  [...document.querySelectorAll('.jn-toast-text')]
    .filter((text) => text.checkVisibility())
    .map((text) => text.textContent);

export function start(markup = '<input id="name" aria-label="Name">', renderer = render, options = {}) {
  const view = renderer(markup, {}, options);
  const toasts: Toasts = view.get('jnToast');
  return { view, toasts, pass: (ms: number) => passTime(view, ms) };
}

function passTime(view, ms: number) {
  view.get('$interval').flush(ms);
  view.get('$flushPendingTasks')(0);
}
