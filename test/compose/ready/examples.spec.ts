import { renderExample, until } from '../../support';

describe('the ready examples', () => {
  it('count the entries once they exist, and scroll to the last', async () => {
    const view = renderExample('ready/log');
    // The demo's styles, which bound the log, are not loaded here.
    view.find('.scroll').style.cssText = 'height: 60px; overflow: auto';
    await until(() => view.text('output') !== 'Entries ready: 0');
    expect(view.text('output')).toBe('Entries ready: 8');
    const { scrollTop, scrollHeight, clientHeight } = view.find('.scroll');
    expect(scrollTop).toBeGreaterThan(0);
    expect(scrollTop + clientHeight).toBeCloseTo(scrollHeight, -1);
  });
});
