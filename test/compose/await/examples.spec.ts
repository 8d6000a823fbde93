import { renderExample, until, user } from '../../support';

describe('the await examples', () => {
  it('load the chosen city', async () => {
    const view = renderExample('await/parcels');
    expect(view.text('jn-await')).toBe('Looking for parcels in Cork…');
    view.find('select').focus();
    await user.press('ArrowDown');
    await until(() => view.texts('li').length);
    expect(view.texts('li')).toEqual(Array(3).fill(jasmine.stringContaining('Kyoto')));
  });

  it('load a file, and show a failure', async () => {
    const view = renderExample('await/file');
    await until(() => view.text().includes('Saturday'));
    await user.click('input');
    await until(() => view.texts('.danger').length);
    expect(view.text('jn-await')).toBe('The opening hours did not load. Try again');
  });
});
