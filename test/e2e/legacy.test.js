// An application on UI Bootstrap, UI-Router and Bootstrap 3 that takes up Joinery one widget at a time.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { listen } = require('../../demo/server/server');
const { libraryStyles, ROOT } = require('../../scripts/sources');
const { builtScript } = require('./support/built');
const { useDemo } = require('./support/demo');

const TYPES = { '.css': 'text/css', '.html': 'text/html', '.js': 'text/javascript' };

const { visit } = useDemo(async () => {
  const built = { '/joinery.min.js': await builtScript(), '/joinery.css': libraryStyles() };
  return listen((pathname) => {
    const folder = pathname.startsWith('/node_modules/') ? ROOT : path.join(__dirname, 'legacy');
    const body = built[pathname] ?? fs.readFileSync(path.join(folder, pathname));
    return { type: `${TYPES[path.extname(pathname)]}; charset=utf-8`, body };
  });
});

const open = (state, act) =>
  visit(`/index.html#!/${state}`, async (page) => {
    await act(page);
    // UI Bootstrap's own markup fails axe, so the audit that ends a visit gets a state without it.
    await page.evaluate(() => (location.hash = '#!/orders/1'));
    await heading(page, 'Order 1').waitFor();
  });

const heading = (page, name) => page.getByRole('heading', { name });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const oldTab = (within, name) => within.locator('.uib-tab').getByText(name).click();

const LAYERS = {
  modal: '.modal.in',
  dropdown: '.dropdown.open',
  typeahead: '[uib-typeahead-popup]:not(.ng-hide)',
  dialog: 'dialog[open]',
  menu: '.jn-menu:popover-open',
  suggestions: '[jn-suggest][aria-expanded=true]',
  tooltip: '[role=tooltip]:popover-open',
};

/** Waits until just these layers are open. */
async function expectLayers(page, ...expected) {
  for (const [name, selector] of Object.entries(LAYERS)) {
    await page.locator(selector).waitFor({ state: expected.includes(name) ? 'attached' : 'detached' });
  }
}

/** Escape must close these layers one by one, from the last. */
async function expectToPeel(page, ...layers) {
  await expectLayers(page, ...layers);
  while (layers.pop()) {
    await page.keyboard.press('Escape');
    // A layer that closes by mistake may take a frame to go.
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    await expectLayers(page, ...layers);
  }
}

async function openModal(page, button = 'Open modal') {
  await press(page, button);
  await page.locator('.modal.in:focus-within').waitFor();
  return page.locator('.modal');
}

test('Joinery widgets work in a uib-tab, also one that was hidden at first', () =>
  open('widgets', async (page) => {
    await press(page, 'Can I return it?');
    await page.getByText('Within 30 days.').waitFor();
    await oldTab(page, 'Stock');
    const table = page.getByRole('grid', { name: 'Stock' });
    await table.getByRole('columnheader', { name: 'Count' }).click();
    await table.getByRole('row').nth(1).getByText('Latch').waitFor();
  }));

test('a uib-tabset works in a jn-tab and in a jn-dialog', async () => {
  await open('widgets', async (page) => {
    await page.getByRole('tab', { name: 'Progress' }).click();
    await oldTab(page, 'Gluing');
    await page.getByText('Under way').waitFor();
  });
  await open('layers', async (page) => {
    await press(page, 'Open dialog');
    await oldTab(page, 'Remarks');
    await page.getByText('Rush').waitFor();
  });
});

test('Joinery widgets work in a uib-modal, and can close it', () =>
  open('layers', async (page) => {
    const modal = await openModal(page);
    await modal.getByRole('combobox').fill('bee');
    await modal.getByRole('option', { name: 'Beech' }).click();
    assert.equal(await modal.getByRole('combobox').inputValue(), 'Beech');
    await modal.getByRole('tab', { name: 'Remarks' }).click();
    await modal.getByText('Rush').waitFor();
    await press(page, 'More');
    await page.getByRole('menuitem', { name: 'Finish' }).click();
    await expectLayers(page);

    await openModal(page);
    await press(page, 'Delete');
    await press(page, 'Yes');
    await expectLayers(page);
  }));

for (const [layer, show] of Object.entries({
  menu: (page) => press(page, 'More'),
  suggestions: (page) => page.getByRole('combobox').fill('a'),
  tooltip: (page) => page.getByRole('button', { name: 'Later' }).hover(),
  dialog: (page) => press(page, 'Delete'),
})) {
  test(`Escape closes Joinery's ${layer} before the uib-modal below`, () =>
    open('layers', async (page) => {
      await openModal(page);
      await show(page);
      await expectToPeel(page, 'modal', layer);
    }));
}

for (const [layer, show] of Object.entries({
  modal: (page) => openModal(page, 'Open modal on top'),
  dropdown: (page) => press(page, 'Old dropdown'),
  typeahead: (page) => page.getByLabel('Typeahead').fill('a'),
})) {
  test(`Escape closes UI Bootstrap's ${layer} before the jn-dialog below`, () =>
    open('layers', async (page) => {
      await press(page, 'Open dialog');
      await show(page);
      await expectToPeel(page, 'dialog', layer);
    }));
}

test('a jn-menu in a uib-modal in a jn-dialog closes from the top', () =>
  open('layers', async (page) => {
    await press(page, 'Open dialog');
    await openModal(page, 'Open modal on top');
    await press(page, 'More');
    await expectToPeel(page, 'dialog', 'modal', 'menu');
  }));

for (const opener of ['Open dialog', 'Open notice']) {
  test(`a state change ends the dialog from "${opener}", and unlocks the page`, () =>
    open('layers', async (page) => {
      const overflow = () => page.evaluate(() => getComputedStyle(document.documentElement).overflow);
      await press(page, opener);
      assert.equal(await overflow(), 'hidden');
      await page.getByRole('link', { name: 'See order 3' }).click();
      await heading(page, 'Order 3').waitFor();
      assert.equal(await page.locator('dialog').count(), 0);
      assert.equal(await overflow(), 'visible');
      await press(page, 'Go to');
      await expectToPeel(page, 'menu');
    }));
}

test('ui-sref makes links of menu items, for the mouse and the keyboard', () =>
  open('widgets', async (page) => {
    const item = (name) => page.getByRole('menuitem', { name });
    await press(page, 'Go to');
    assert.equal(await item('Latest order').getAttribute('href'), '#!/orders/7');
    assert.equal(await item('Widgets').getAttribute('aria-current'), 'page');
    await item('Archive').click({ force: true });
    await item('Latest order').click();
    await heading(page, 'Order 7').waitFor();
    await expectLayers(page);

    await page.getByRole('button', { name: 'Go to' }).press('ArrowDown');
    await page.locator('[role=menuitem]:focus').waitFor();
    assert.deepEqual(await page.locator('[aria-current]').allInnerTexts(), ['Latest order']);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await heading(page, 'Layers').waitFor();

    // The disabled item left no step in the history.
    await page.goBack();
    await page.goBack();
    await heading(page, 'Bootstrap alone').waitFor();
  }));

test("joinery.css changes no style of Bootstrap's elements", () =>
  open('widgets', async (page) => {
    const { changes, count, tabs } = await page.evaluate(() => {
      const elements = [...document.querySelectorAll('html, body, h1, #bootstrap, #bootstrap *')];
      const styles = () =>
        elements.flatMap((element) =>
          ['', '::before', '::after'].flatMap((part) =>
            [...element.computedStyleMap().keys()]
              // The page's height follows that of Joinery's widgets.
              .filter((name) => !name.startsWith('--jn-'))
              .filter((name) => element.closest('#bootstrap, h1') || !/height|block-size|origin/.test(name))
              .map((name) => {
                const value = getComputedStyle(element, part).getPropertyValue(name);
                return `${element.localName}.${element.className}${part} ${name}: ${value}`;
              }),
          ),
        );
      const tablist = () => getComputedStyle(document.querySelector('.jn-tablist')).display;
      const [before, tabs] = [styles(), [tablist()]];
      document.querySelector('#joinery-styles').disabled = true;
      tabs.push(tablist());
      return { changes: styles().filter((style, at) => style !== before[at]), count: elements.length, tabs };
    });
    assert.deepEqual(tabs, ['flex', 'block']);
    assert.ok(count > 40);
    assert.deepEqual(changes, []);
  }));
