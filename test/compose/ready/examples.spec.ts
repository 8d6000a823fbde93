import { renderExample, until } from '../../support';

describe('the ready examples', () => {
  it('count the entries once they exist', async () => {
    const view = renderExample('ready/log');
    await until(() => view.text('output') !== 'Entries ready: 0');
    expect(view.text('output')).toBe('Entries ready: 8');
  });
});
