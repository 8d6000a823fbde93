import { render, settle, user } from '../../support';
import { dialogs, focusedId, titles } from './fixtures';

function start(markup = '<button id="opener" ng-click="open()">Open</button>') {
  const setup = (module) =>
    module.component('nameForm', {
      bindings: { name: '<', onSave: '&', onClose: '&' },
      template: `<form ng-submit="$ctrl.onSave({$value: $ctrl.name})">
        <input aria-label="Name" ng-model="$ctrl.name">
        <button type="button" id="done" ng-click="$ctrl.onClose({$result: $ctrl.name})">Done</button></form>`,
    });
  const view = render(markup, {}, { setup });
  const results = [];
  const open = (request = {}) => {
    const handle = view
      .get('jnDialog')
      .open({ component: 'nameForm', label: 'Name', scope: view.scope, ...request });
    handle.result.then((result) => results.push(result));
    return handle;
  };
  view.set({ open });
  return { view, open, results };
}

describe('jnDialog', () => {
  it('resolves with what the component closes it with', async () => {
    const { results } = start();
    await user.click('#opener');
    await user.type('Ada');
    await user.click('#done');

    expect([results, titles(), focusedId()]).toEqual([['Ada'], [], 'opener']);
  });

  it('shows a form that knows nothing of dialogs', async () => {
    const { open, results } = start();
    const handle = open({ bindings: { onSave: ({ $value }) => handle.close($value) } });
    await user.type('Ada');
    await user.press('Enter');

    expect(results).toEqual(['Ada']);
  });

  // Pitfall: A dialog dismissed, with no rejection handler
  it('resolves with undefined on cancel, quietly', async () => {
    const { view, open, results } = start();
    open({ scope: undefined });
    await user.press('Escape');

    expect([results, view.errors()]).toEqual([[undefined], []]);
  });

  it('follows its bindings, and shows them as typed', () => {
    const { view, open } = start();
    const bindings = { name: 'Ada' };
    open({ bindings });
    view.apply(() => (bindings.name = '{{1+1}}'));

    expect(dialogs()[0].querySelector('input').value).toBe('{{1+1}}');
  });

  it('asks before closing, and settles once', async () => {
    const { open, results } = start();
    const handle = open({ beforeClose: (result) => result !== 'no' });
    for (const result of ['no', 'yes', 'again']) handle.close(result);
    await settle();

    expect(results).toEqual(['yes']);
  });

  it('closes when its owner is destroyed, and does not open after that', async () => {
    const { view, open, results } = start();
    const scope = view.scope.$new();
    open({ scope, beforeClose: () => false });
    view.apply(() => scope.$destroy());
    view.apply(() => open({ scope }));
    await settle();

    expect([results, titles()]).toEqual([[undefined, undefined], []]);
  });

  it('takes the options and direction of the place that opened it', async () => {
    start(`<div dir="rtl" jn-defaults="{dialog: {close: 'Shut'}}">
      <button id="opener" ng-click="open()">Open</button></div>`);
    await user.click('#opener');

    expect(dialogs()[0].matches(':dir(rtl)')).toBe(true);
    expect(dialogs()[0].querySelector('button').ariaLabel).toBe('Shut');
  });

  it('refuses an unknown component or binding before anything opens', () => {
    const { view, open } = start();
    view.expectError('unknown-directive', () => open({ component: 'noSuch' }));
    view.expectError('undeclared-binding', () => open({ bindings: { age: 1 } }));

    expect(titles()).toEqual([]);
  });
});
