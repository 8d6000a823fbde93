import { renderExample, until, user } from '../../support';

describe('the compile examples', () => {
  it('run markup from the server', async () => {
    const view = renderExample('compile/server');
    await until(() => view.text().includes('Mina, clamps'));
    await user.click('button');
    expect(view.text('output')).toBe('Clamps in the basket: 1');
  });

  it('fill a format without evaluating it', async () => {
    const view = renderExample('compile/format');
    await user.click('input');
    await user.press('End');
    await user.type(' {{1+1}}');
    expect(view.text('output')).toBe('Mina ordered 4 clamps {{1+1}}');
  });
});
