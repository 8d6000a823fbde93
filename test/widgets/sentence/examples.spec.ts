import { renderExample, user } from '../../support';

describe('the jn-sentence examples', () => {
  it('names everyone on request', async () => {
    const view = await renderExample('sentence/people');
    expect(view.text()).toBe('Shared with Amara, Bo, and 5 others');
    await user.click('button');
    expect(view.texts('b').length).toBe(7);
  });

  it('follows the limit in each language', async () => {
    const view = await renderExample('sentence/languages');
    await user.press('Tab', 'ArrowRight');
    expect(view.texts('jn-sentence')).toEqual([
      'Oslo, Lima, Izmir, and 2 more',
      'Oslo, Lima, Izmir, or 2 more',
      'Oslo, Lima, Izmir y 2 más',
    ]);
  });
});
