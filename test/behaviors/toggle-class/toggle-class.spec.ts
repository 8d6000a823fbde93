import { render, user } from '../../support';

describe('jn-toggle-class', () => {
  it('toggles its own classes together, and tells the state', async () => {
    const button = render('<button class="a keep" jn-toggle-class="a b">Bold</button>').find('button');
    expect(button.ariaPressed).toBe('false');
    await user.click(button);
    expect([button.className, button.ariaPressed]).toEqual(['a keep b', 'true']);
    await user.press('Space');
    expect([button.className, button.ariaPressed]).toEqual(['keep', 'false']);
  });

  it('finds the target of its own row, around it or beside it', async () => {
    const view = render(`<div class="row" ng-repeat="n in [1, 2]"><p>{{n}}</p>
      <button jn-toggle-class="wide" jn-toggle-class-target=".row">Wide</button>
      <button jn-toggle-class="open" jn-toggle-class-target="p" aria-expanded="false">Open</button></div>`);
    const [, , wide, open] = view.findAll('button');
    await user.click(wide);
    await user.click(open);
    expect([view.texts('.wide p'), view.texts('.open')]).toEqual([['2'], ['2']]);
    expect([open.ariaExpanded, open.ariaPressed]).toEqual(['true', null]);
  });

  it('answers keys on a custom button, unless it is disabled', async () => {
    const view = render('<b role="button" tabindex="0" jn-toggle-class="on" ng-disabled="off">Go</b>');
    await user.press('Tab', 'Enter');
    view.set({ off: true });
    await user.press('Enter');
    expect(view.find('b')).toHaveClass('on');
  });

  it('says so when the target is missing', async () => {
    const view = render('<button jn-toggle-class="on" jn-toggle-class-target="#none">Go</button>');
    await user.click('button');
    expect(view.expectError('missing-target')).toContain('#none');
  });
});
