import { renderExample, user } from '../../support';

describe('the keep-alive examples', () => {
  it('keep a draft', async () => {
    const view = renderExample('keep-alive/drafts');
    const [mina, jonas] = view.findAll('[type=radio]');
    await user.click('textarea');
    await user.type('Yes');
    await user.click(jonas);
    expect(view.text('.muted')).toBe('Characters: 0');
    await user.click(mina);
    expect(view.find<HTMLTextAreaElement>('textarea').value).toBe('Yes');
  });
});
