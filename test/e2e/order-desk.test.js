const assert = require('node:assert/strict');
const { test } = require('node:test');
const { useDemo } = require('./support/demo');

const { visit } = useDemo();
const NOTE = { name: 'note.pdf', mimeType: 'application/pdf', buffer: Buffer.alloc(2000) };
const MAX_TABS = 15;

const focused = (locator) => locator.and(locator.page().locator(':focus'));

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function tabTo(locator) {
  for (let count = 0; !(await focused(locator).count()); count++) {
    assert.ok(count < MAX_TABS, `Tab does not reach ${locator}.`);
    await press(locator.page(), 'Tab');
  }
}

async function findOrder(page) {
  await page.getByRole('gridcell', { name: 'A-1001' }).waitFor();
  await tabTo(page.getByRole('treeitem', { name: 'All regions' }));
  await press(page, 'End', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Enter');
  await page.getByRole('treeitem', { name: 'Gdańsk', selected: true }).waitFor();
  await page.getByText('1–6 of 100').waitFor();

  await tabTo(page.getByLabel('Find an order'));
  await page.keyboard.type('boatyard');
  await page.getByText('1–6 of 20').waitFor();
  await tabTo(page.getByRole('grid', { name: 'Orders' }).locator('*'));
  await press(page, 'Control+Home', 'ArrowDown', 'Enter');
  await page.getByRole('heading', { name: 'A-1061 for Gdańsk Boatyard' }).waitFor();
}

async function shipOrder(page) {
  await tabTo(page.getByRole('button', { name: 'Ship…' }));
  await press(page, 'Enter');
  await tabTo(page.getByLabel('Post'));
  await press(page, 'ArrowDown', 'Tab');
  await focused(page.getByLabel('Phone for the driver')).waitFor();
  await page.keyboard.type('555 0100');
  await press(page, 'Tab');
  await page.keyboard.type('PX100003');
  await press(page, 'Enter');
  await focused(page.getByLabel('Weight in kg')).waitFor();
  await page.keyboard.type('12.5');
  await press(page, 'Enter');

  await tabTo(page.getByLabel('Pickup day'));
  await page.keyboard.type('3/1/2027');
  await tabTo(page.getByRole('combobox', { name: 'Handling' }));
  await page.keyboard.type('fragile');
  await press(page, 'Enter');

  const chooser = page.waitForEvent('filechooser');
  await tabTo(page.getByRole('button', { name: 'Choose files' }));
  await press(page, 'Enter');
  await (await chooser).setFiles(NOTE);
  await tabTo(page.getByRole('button', { name: 'Finish' }));
  await press(page, 'Enter');

  await page.getByText('Order A-1004 has this number.').waitFor();
  await focused(page.getByLabel('Tracking number')).waitFor();
  await press(page, 'ControlOrMeta+a');
  await page.keyboard.type('CR200001');
  await press(page, 'Enter');
  await tabTo(page.getByRole('button', { name: 'Finish' }));
  await press(page, 'Enter');
  await page.locator('.jn-toast').getByText('A-1061 is on its way.').waitFor();
}

async function checkShipment(page) {
  await focused(page.getByRole('button', { name: 'Shipped' })).waitFor();
  await page.getByRole('row', { name: /A-1061.*Shipped/ }).waitFor();
  await press(page, 'Tab', 'ArrowRight');
  await page.getByRole('tabpanel').getByText('CR200001').waitFor();
  const order = await (await page.request.get(new URL('/api/orders/A-1061', page.url()).href)).json();
  assert.deepEqual(order.shipment, {
    carrier: 'courier',
    phone: '555 0100',
    tracking: 'CR200001',
    weight: 12.5,
  });
  assert.deepEqual(order.pickup, { day: '2027-03-01', handling: ['Fragile'] });
  assert.deepEqual(order.documents, ['note.pdf']);
}

// The browser logs the server's one refusal, and `visit` must find nothing else.
test('an order is found and shipped by keyboard alone', () =>
  assert.rejects(
    visit('/examples/desk/order-desk', async (page) => {
      await findOrder(page);
      await shipOrder(page);
      await checkShipment(page);
    }),
    { message: /^Failed to load resource.* 422 .*$/ },
  ));
