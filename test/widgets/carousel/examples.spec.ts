import { renderExample, until, user } from '../../support';

describe('the jn-carousel examples', () => {
  it('turns products that came from the server', async () => {
    const view = await renderExample('carousel/products');
    await until(() => view.texts('b').length);
    await user.click('[data-action=next]');
    expect(view.texts('b')).toEqual(['Walnut', 'Maple']);
  });

  it('rotates a word', async () => {
    const view = await renderExample('carousel/words');
    expect(view.text('b')).toBe('kitchen');
    await until(() => view.text('b') === 'study');
  });
});
