import { renderExample, user } from '../../support';

describe('the reload-on examples', () => {
  it('rebuild only the marked card', async () => {
    const view = renderExample('reload-on/legacy');
    view.find('select').focus();
    await user.press('ArrowDown');
    expect(view.texts('strong')).toEqual(['Welcome to Cork', 'Welcome to Kyoto']);
  });
});
