import { render, settle, until, user } from '../../support';
import { dialogs, focusedId, renderDialog } from './fixtures';

describe('the focus in a dialog', () => {
  it('goes to the first control, even a conditional one, and back to the opener', async () => {
    renderDialog('<input id="first" aria-label="A" ng-if="true"><input aria-label="B">');
    await user.click('#opener');
    expect(focusedId()).toBe('first');

    await user.press('Escape');
    expect(focusedId()).toBe('opener');
  });

  it('prefers autofocus', async () => {
    renderDialog('<input aria-label="A"><input id="wanted" aria-label="B" autofocus>');
    await user.click('#opener');

    expect(focusedId()).toBe('wanted');
  });

  it('reaches a control whose template comes later', async () => {
    const setup = (module) => module.component('myLate', { templateUrl: 'late.html' });
    const templates = { 'late.html': '<input id="late" aria-label="A">' };
    renderDialog('<my-late></my-late>', '', {}, { setup, templates });
    await user.click('#opener');

    expect(await until(() => focusedId() === 'late')).toBe(true);
  });

  it('starts at the top of a long text', async () => {
    const { view } = renderDialog('<p style="height: 3000px">Terms</p><button>Agree</button>');
    await user.click('#opener');
    await settle();
    const body = view.find('.jn-dialog-body');

    expect(document.activeElement).toBe(body);
    expect(body.scrollTop).toBe(0);
  });

  // Pitfall: Shift+Tab just after a dialog opens
  it('never leaves by Tab or Shift+Tab', async () => {
    renderDialog(`<input id="text" aria-label="A">
      <input id="one" type="radio" name="r" aria-label="1" checked><input type="radio" name="r" aria-label="2">`);
    await user.click('#opener');
    const visited = [];
    for (const key of ['Shift+Tab', 'Shift+Tab', 'Tab', 'Tab']) {
      await user.press(key);
      visited.push(focusedId() || document.activeElement.ariaLabel);
    }

    expect(visited).toEqual(['Close', 'one', 'Close', 'text']);
  });

  it('returns to an opener that was disabled meanwhile', async () => {
    render(`<button id="opener" ng-click="open = true" ng-disabled="open">Edit</button>
      <jn-dialog open="open" label="Edit">Text</jn-dialog>`);
    await user.click('#opener');
    await user.press('Escape');

    expect(focusedId()).toBe('opener');
  });

  it('stays in the dialog below when the opener is gone', async () => {
    renderDialog(
      `<button id="more" ng-if="!done" ng-click="vm.inner = true">More</button>
      <jn-dialog open="vm.inner" label="Inner" on-close="done = true">Text</jn-dialog>`,
      '',
      { vm: {}, open: true },
    );
    await user.click('#more');
    await user.press('Escape');
    await settle();

    expect(dialogs()[0].contains(document.activeElement)).toBe(true);
  });
});
