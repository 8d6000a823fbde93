import { render } from '../../support';

export function editor(mode: string, note?: string, attributes = '', values = {}) {
  const view = render(
    `<form name="form"><div jn-editable="${mode}" ng-model="note" aria-label="Note" ng-ref="editor"
      ng-ref-read="jnEditable" ${attributes}></div><button type="button" ng-click="editor.insertToken('name')">Insert</button></form>`,
    { note, ...values },
  );
  const box = view.find('[role=textbox]');
  box.focus();
  return { view, box, scope: view.scope };
}

/** The real clipboard would report inline styles to the page's CSP. */
export function sendPaste(target: Element, data: Record<string, string>) {
  const clipboardData = new DataTransfer();
  for (const type in data) clipboardData.setData(type, data[type]);
  const event = new Event('paste', { bubbles: true, cancelable: true });
  target.dispatchEvent(Object.assign(event, { clipboardData }));
}
