import { renderExample, user } from '../../support';

describe('the jn-dynamic examples', () => {
  it('edits a ticket through fields that are named in data', async () => {
    const view = await renderExample('dynamic/fields');
    await user.click(view.findAll('[type=radio]')[2]);
    await user.click('[type=text]');
    await user.press('End');
    await user.type('!');
    expect(JSON.parse(view.text('pre'))).toEqual({
      subject: 'Printer jams!',
      priority: 'High',
      notify: true,
    });
  });

  it('swaps a tile, and hears its callback', async () => {
    const view = await renderExample('dynamic/dashboard');
    expect(view.findAll('meter-tile').length).toBe(1);
    await user.click('[type=checkbox]');
    expect(view.findAll('meter-tile').length).toBe(0);
    expect(view.texts('number-tile strong')).toEqual(['1,284', '72']);
    await user.click('action-tile button');
    expect(view.text('[role=status]')).toBe('Started: Nightly export');
  });
});
