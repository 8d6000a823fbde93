import { renderExample, user } from '../../support';

describe('the forward examples', () => {
  it('lock only the input that was told to', async () => {
    const view = renderExample('forward/input');
    await user.click('[type=checkbox]');
    for (const input of view.findAll('[type=number]')) {
      input.focus();
      await user.press('End', '5');
    }
    expect(view.text('output')).toBe('1200 × 1405 mm');
  });

  it('chain one directive to another', async () => {
    const view = renderExample('forward/host');
    await user.click('[follow-button]');
    expect(view.texts('[aria-pressed=true]')).toEqual(['Follow Mina (13)']);
  });
});
