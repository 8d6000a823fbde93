import { renderExample, until, user } from '../../support';
import { box, item } from './fixtures';

describe('the jn-menu examples', () => {
  const start = location.href;
  afterEach(() => history.replaceState(null, '', start));

  it('runs a nested command and changes settings', async () => {
    const view = await renderExample('menu/commands');
    await user.press('Tab', 'Enter', 'End', 'Enter', 'End', 'Enter', 'Enter');
    await user.press('Tab', 'Enter', 'Space', 'End', 'Enter');
    expect(view.text('p')).toBe('Last command: png. Grid off, zoom 200%.');
  });

  it('marks the link that was followed, in the second column', async () => {
    const view = await renderExample('menu/navigation');
    await user.click('button');
    await user.click(item(view, 'Flooring'));
    await user.click('button');
    expect(view.texts('[aria-current]')).toEqual(['Flooring']);
    expect(box(item(view, 'Flooring')).top).toBe(box(item(view, 'Timber')).top);
  });

  it('removes a file through its context menu', async () => {
    const view = await renderExample('menu/context');
    await user.rightClick('.card');
    await user.click(item(view, 'Remove'));
    await until(() => view.findAll('.card').length === 2);
    expect(view.texts('.card')).toEqual(['Floor plan.svg', 'Invoice.pdf']);
  });
});
