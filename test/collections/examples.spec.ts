import { renderExample, settle, until, user } from '../support';
import { onScreen, scrollTo } from './fixtures';

const rows = (view) => view.texts('.jn-row');
const withText = (view, css, text) =>
  view.findAll(css).find(({ innerText }) => innerText.trim().startsWith(text));
const click = (view, text, css = '.jn-row') => user.click(withText(view, css, text));

/** The demo's `scroll` class, whose style sheet the specs do not load. */
async function bound(view) {
  for (const box of view.findAll('.scroll')) box.style.maxHeight = '18rem';
  await settle();
  await settle();
}

async function search(input, text) {
  await user.click(input);
  await user.type(text);
}

describe('the list, tree and facet examples', () => {
  it('finds and invites a person', async () => {
    const view = await renderExample('list/people');
    await bound(view);
    await search('input', 'zoe');
    await click(view, 'Zoë');
    expect(view.text('output')).toBe('1 of 990 invited');
  });

  it('jumps to the millionth entry', async () => {
    const view = await renderExample('list/million');
    await bound(view);
    await click(view, 'Last', 'button');
    await settle();
    expect(onScreen(view, view.find('jn-list')).at(-1).innerText).toContain('Order 1,000,000');
  });

  it('reorders steps', async () => {
    const view = await renderExample('list/reorder');
    await click(view, '1');
    await user.press('Alt+ArrowDown');
    expect(view.text('output')).toBe('Cut, Measure, Glue, Sand, Oil');
  });

  it('keeps the search and the scroll position of each tab', async () => {
    const view = await renderExample('list/tabs');
    await until(() => rows(view).length);
    await bound(view);
    const currencies = view.find('jn-list');
    await search('input', 'dollar');
    await scrollTo(currencies, 300);
    const [top] = onScreen(view, currencies);
    const text = top.innerText;
    await click(view, 'Calendars', '[role=tab]');
    await until(() => rows(view).some((row) => row.includes('Gregorian')));
    await click(view, 'Currencies', '[role=tab]');
    await settle();
    expect(text).toMatch(/dollar/i);
    expect(onScreen(view, currencies)[0].innerText).toBe(text);
  });

  it('finds a time zone', async () => {
    const view = await renderExample('tree/zones');
    await search('input', 'são p');
    await click(view, 'Sao Paulo');
    expect(rows(view).length).toBe(2);
    expect(view.text('output')).toBe('America/Sao_Paulo');
  });

  it('moves a team to another parent', async () => {
    const view = await renderExample('tree/flat');
    await user.click('[role=treeitem]');
    await click(view, 'Finishing');
    expect(view.texts('[aria-selected=true]')).toEqual(['Finishing']);
    await user.press('Alt+ArrowRight');
    expect(JSON.parse(view.text('output'))).toEqual({ id: 5, parentId: 4, name: 'Finishing' });
  });

  it('grants a whole area', async () => {
    const view = await renderExample('tree/permissions');
    await click(view, 'Customers');
    expect(view.text('output')).toBe('Granted: orders.view, customers, customers.view, customers.export');
  });

  it('loads the months of a year', async () => {
    const view = await renderExample('tree/lazy');
    await user.click('.jn-twisty');
    await until(() => rows(view).length > 3);
    expect(rows(view).slice(0, 3)).toEqual(['2023', 'January', 'February']);
  });

  it('narrows the catalog by wood, then by kind', async () => {
    const view = await renderExample('facet/cascade');
    await click(view, 'Walnut', 'label');
    await click(view, 'Chair', 'label');
    expect(view.texts('jn-list .jn-row')).toEqual(['Walnut chair $310.00']);
  });

  it('starts with a tag checked, and clears it', async () => {
    const view = await renderExample('facet/tags');
    expect(view.texts('jn-list .jn-row').length).toBe(2);
    await user.click('button');
    expect(view.texts('jn-list .jn-row').length).toBe(5);
  });
});
