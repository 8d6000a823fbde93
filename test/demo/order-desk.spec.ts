import { renderExample, until, user } from '../support';

describe('the order desk', () => {
  const named = (view, css, text) => view.findAll(css).find((element) => element.textContent.includes(text));

  it('narrows the orders to a region, and holds back an incomplete shipment', async () => {
    const view = renderExample('desk/order-desk');
    await until(() => named(view, '[role=treeitem]', 'Europe'));
    await user.click(named(view, '[role=treeitem]', 'Europe'));
    await until(() => view.text().includes('1–6 of 400'));
    await user.click(named(view, '[role=gridcell]', 'A-1006'));
    expect(view.text('h3')).toBe('A-1006 for Cork Boatyard');

    await user.click(named(view, 'button', 'Ship…'));
    await user.click(named(view, 'dialog button', 'Next'));
    await until(() => document.activeElement.name === 'tracking');
    expect(view.findAll('[aria-invalid=true]').map(({ name }) => name)).toEqual(['tracking', 'weight']);
  });

  it('narrows the orders to a status, and hides their totals', async () => {
    const view = renderExample('desk/order-desk');
    await until(() => view.text().includes('1–6 of 900'));

    await user.click(named(view, 'jn-toggle', 'Shipped'));
    await until(() => view.text().includes('1–6 of 225'));
    await user.click(named(view, 'button', 'View'));
    await user.click('[role=switch]');

    await until(() => view.texts('[role=columnheader]').length === 3);
    expect(view.texts('[role=columnheader]')).toEqual(['Order', 'Customer', 'Status']);
  });
});
