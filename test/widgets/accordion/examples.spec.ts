import { renderExample, user } from '../../support';

describe('the jn-accordion examples', () => {
  it('opens several panels when that is allowed', async () => {
    const view = await renderExample('accordion/questions');
    await user.click('input');
    await user.click('[aria-expanded=false]');
    expect(view.texts('[role=region]').length).toBe(2);
  });

  it('goes on to the next step', async () => {
    const view = await renderExample('accordion/checkout');
    await user.click('input');
    await user.type('Oslo');
    await user.click('.primary');
    expect(view.texts('[role=region]')).toEqual(['We deliver to Oslo on Tuesdays.']);
    expect(view.text('[role=heading]')).toBe('Address Oslo');
  });
});
