import { renderExample, until, user } from '../../support';

const open = (view, index) => user.click(view.findAll('[role=tab]')[index]);

describe('the jn-tabs examples', () => {
  it('shows the chosen value, and counts in a rich label', async () => {
    const view = await renderExample('tabs/basic');
    await open(view, 1);
    await user.click('jn-tab:not([hidden]) button');
    expect(view.text('[aria-selected=true] .badge')).toBe('2');
    expect(view.text('code')).toBe('messages');
  });

  it('opens and closes drafts', async () => {
    const view = await renderExample('tabs/closable');
    await user.click('button');
    await user.click('.jn-tab-close');
    expect(view.texts('[role=tab]')).toEqual(['Draft 2', 'Draft 3']);
    expect(view.text('[aria-selected=true]')).toBe('Draft 3');
  });

  it('holds a person on a tab until they save', async () => {
    const view = await renderExample('tabs/guard');
    await user.click('input');
    await user.type('x');
    await open(view, 1);
    expect(view.text('[role=alert]')).toBe('Save your changes first.');
    await user.click('button');
    await open(view, 1);
    expect(view.text('[aria-selected=true]')).toBe('Billing');
  });

  it('keeps the search of each pane that comes from a template', async () => {
    const view = await renderExample('tabs/templates');
    await until(() => view.texts('[role=listitem]').length === 4);
    await user.click('input');
    await user.type('oslo');
    await open(view, 1);
    await until(() => view.texts('[role=listitem]').length === 3);
    await open(view, 0);
    expect(view.texts('[role=listitem]')).toEqual([jasmine.stringContaining('Nordlys')]);
  });
});
