import { render, user } from '../../support';

function focusedTabs(attributes = '', options = {}) {
  const view = render(
    `<button>before</button><jn-tabs ${attributes}><jn-tab label="A">one</jn-tab><jn-tab label="Off" disabled></jn-tab>
      <jn-tab label="B">two</jn-tab><jn-tab label="C">three</jn-tab></jn-tabs>`,
    {},
    options,
  );
  view.find('[role=tab]').focus();
  return view;
}

/** The selected tab after each key. */
async function selections(view, ...keys) {
  const labels: string[] = [];
  for (const key of keys) {
    await user.press(key);
    labels.push(view.text('[aria-selected=true]'));
  }
  return labels.join('');
}

describe('jn-tabs, by keyboard', () => {
  it('moves with the arrows, Home and End, wrapping and skipping disabled tabs', async () => {
    const keys = ['ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Home', 'ArrowDown', 'Control+ArrowRight'];
    expect(await selections(focusedTabs(), ...keys)).toBe('BCACAAA');
  });

  it('has no extra tab stop when its tabs overflow', async () => {
    const view = focusedTabs('style="width: 80px"');
    await user.click('button');
    await user.press('Tab');
    expect(document.activeElement).toBe(view.find('[role=tab]'));
  });

  it('swaps the arrows in right-to-left text', async () => {
    expect(await selections(focusedTabs('', { dir: 'rtl' }), 'ArrowLeft', 'ArrowRight')).toBe('BA');
  });

  it('uses up and down when vertical, with the list beside the content', async () => {
    const view = focusedTabs('vertical');
    const list = view.find('[role=tablist]');
    expect(list.getAttribute('aria-orientation')).toBe('vertical');
    expect(list.getBoundingClientRect().right).toBeLessThan(view.find('jn-tab').getBoundingClientRect().left);
    expect(await selections(view, 'ArrowDown', 'ArrowRight', 'ArrowUp')).toBe('BBA');
  });

  it('takes the layout from jn-defaults, unless the element says otherwise', async () => {
    const view = focusedTabs('jn-defaults="{tabs: {vertical: true, manual: true}}" manual="false"');
    expect(await selections(view, 'ArrowDown')).toBe('B');
  });

  it('waits for Enter or Space when manual', async () => {
    expect(await selections(focusedTabs('manual'), 'ArrowRight', 'Enter', 'ArrowRight', 'Space')).toBe(
      'ABBC',
    );
  });

  it('is one tab stop, followed by the panel', async () => {
    const view = focusedTabs();
    await user.press('Tab');
    expect(document.activeElement).toBe(view.find('jn-tab'));
  });

  it('leaves the list from a tab that is not selected, and comes back to the selected one', async () => {
    const view = focusedTabs('manual');
    await user.press('End', 'Shift+Tab');
    expect(document.activeElement).toBe(view.find('button'));
    await user.press('Tab');
    expect(document.activeElement).toBe(view.find('[aria-selected=true]'));
  });
});
