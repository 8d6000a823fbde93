import { renderExample, user } from '../../support';

describe('the layout examples', () => {
  it('keep a ticked task through edits', async () => {
    const view = renderExample('layout/dashboard');
    await user.click('[type=checkbox]');
    for (const button of view.findAll('button')) await user.click(button);
    expect(view.text('.card')).toContain('Sharpen');
    expect([view.findAll(':checked').length, view.findAll('note-card').length]).toEqual([1, 2]);
  });
});
