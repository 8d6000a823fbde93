import { render } from '../../support';

export const dialogs = () => [...document.querySelectorAll<HTMLElement>('dialog:modal')];
export const titles = () => dialogs().map((dialog) => dialog.querySelector('h2').textContent);
export const focusedId = () => document.activeElement.id;
export const BACKDROP = { x: 3, y: 700 };

/** A button that opens a dialog around `content`. `closed` spies on the result. */
export function renderDialog(content: string, attributes = '', values = {}, options = {}) {
  const closed = jasmine.createSpy('closed');
  const view = render(
    `<button id="opener" ng-click="open = true">Edit</button>
    <jn-dialog open="open" label="Edit" on-close="closed($result)" ${attributes}>${content}</jn-dialog>`,
    { closed, ...values },
    options,
  );
  return { view, closed };
}
