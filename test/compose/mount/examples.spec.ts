import { renderExample, until, user } from '../../support';

describe('the mount examples', () => {
  it('add notices, and dismiss one', async () => {
    const view = renderExample('mount/notices');
    await user.dblclick('button');
    await until(() => view.text().includes('2 is queued'));
    await user.click('export-notice button');
    expect(view.texts('export-notice span')).toEqual(['Export 2 is queued']);
  });
});
