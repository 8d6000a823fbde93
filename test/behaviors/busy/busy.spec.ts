import { deferred, render, settle, user } from '../../support';

function show(markup) {
  const reply = deferred();
  const save = jasmine.createSpy().and.returnValue(reply.promise);
  const view = render(markup, { save, clicks: 0 });
  return { view, reply, save, element: view.find('[jn-busy]') };
}

describe('jn-busy', () => {
  it('shows a spinner and keeps the focus until the promise settles', async () => {
    const { reply, save, element } = show('<button jn-busy="save()">Save</button>');
    await user.press('Tab', 'Enter', 'Enter', 'Space');
    expect(element.ariaBusy).toBe('true');
    expect(getComputedStyle(element, '::before').animationName).toBe('jn-spin');
    expect(document.activeElement).toBe(element);
    expect(save).toHaveBeenCalledTimes(1);
    reply.resolve(1);
    await settle();
    expect([element.ariaBusy, element.ariaDisabled]).toEqual([null, null]);
    await user.press('Enter');
    expect(save).toHaveBeenCalledTimes(2);
  });

  // Pitfall: A busy link clicked twice
  it('runs the action and ng-click of a link once for two clicks', async () => {
    const { view, save } = show('<a href="" jn-busy="save()" ng-click="clicks = clicks + 1"><b>Save</b></a>');
    await user.dblclick('b');
    expect([save.calls.count(), view.scope.clicks]).toEqual([1, 1]);
  });

  it('holds back a second submit by Enter in a field', async () => {
    const { view } = show(
      '<form ng-submit="clicks = clicks + 1"><input aria-label="Name"><button jn-busy="save()">Save</button></form>',
    );
    await user.press('Tab', 'Enter', 'Enter');
    expect(view.scope.clicks).toBe(1);
  });

  it('answers keys on a custom button, unless it is disabled', async () => {
    const { view, save } = show(
      '<span role="button" tabindex="0" jn-busy="save()" ng-disabled="!ready">Save</span>',
    );
    await user.press('Tab', 'Space');
    expect(save).not.toHaveBeenCalled();
    view.set({ ready: true });
    await user.press('Space', 'Enter');
    expect(save).toHaveBeenCalledTimes(1);
  });

  it('is not busy after an action that gives no promise', async () => {
    const { view, element } = show('<button jn-busy="clicks = clicks + 1">Add</button>');
    await user.dblclick(element);
    expect([view.scope.clicks, element.ariaBusy]).toEqual([2, null]);
  });

  for (const handler of ['', 'jn-busy-error="problem = $error.message"']) {
    it(`recovers from a failure ${handler ? 'with' : 'without'} a handler`, async () => {
      const { view, reply, element } = show(`<button jn-busy="save()" ${handler}>Save</button>`);
      await user.click(element);
      reply.reject(new Error('Offline'));
      await settle();
      expect(handler ? view.scope.problem : view.expectError(/Offline/)).toContain('Offline');
      expect(element.ariaBusy).toBeNull();
    });
  }

  it('aborts its signal and drops the reply when it goes', async () => {
    const { view, reply, save, element } = show('<button jn-busy="save($signal)">Save</button>');
    await user.click(element);
    view.destroy();
    reply.reject(new Error('Aborted'));
    await settle();
    expect(save.calls.argsFor(0)[0].aborted).toBe(true);
  });

  it('on a submit button waits for the browser’s validation, and gets the text that waits for a blur', async () => {
    const { save } =
      show(`<form><input aria-label="Mail" required ng-model="mail" ng-model-options="{updateOn: 'blur'}">
      <button type="submit" jn-busy="save(mail)">Log in</button></form>`);
    await user.click('button');
    expect(save).not.toHaveBeenCalled();
    await user.click('input');
    await user.press('a', 'Enter');
    expect(save).toHaveBeenCalledOnceWith('a');
  });
});
