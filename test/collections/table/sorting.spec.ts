import { user } from '../../support';
import { COLUMNS, people, table } from './fixtures';

describe('jn-table sorting and searching', () => {
  const sorted = (names, sort = 'name', attributes = '') =>
    table(`rows="rows" sort="sort" ${attributes}`, COLUMNS, {
      sort,
      rows: names.map((name) => ({ name })),
    }).column(0);

  it("sorts up, down and not at all, leaving the caller's array alone", async () => {
    const view = table('rows="rows" sort="sort"', COLUMNS, { rows: Object.freeze(people()) });
    await user.click(view.heading(0));
    expect(view.column(0)).toEqual(['adam', 'Émile', 'Zoë']);
    expect(view.heading(0).ariaSort).toBe('ascending');
    expect(view.text()).toContain('Sorted by Name, ascending');
    await user.press('Enter');
    expect(view.column(0)).toEqual(['Zoë', 'Émile', 'adam']);
    expect(view.scope.sort).toEqual(['-name']);
    await user.press('Space');
    expect(view.column(0)).toEqual(['Zoë', 'adam', 'Émile']);
    expect(view.scope.rows).toEqual(people());
  });

  it('adds a column with Shift, after a default given as a literal', async () => {
    const view = table(`rows="rows" sort="['address.city']"`);
    expect(view.column(1)).toEqual(['9', '30', '100']);
    await user.click(view.heading(1), { modifiers: ['Shift'] });
    await user.press('Shift+Enter');
    expect(view.column(1)).toEqual(['9', '100', '30']);
  });

  it('does not sort by a column that is not sortable', async () => {
    const view = table('rows="rows"', '<jn-column field="age"></jn-column>');
    await user.click(view.heading(0));
    expect(view.column(0)).toEqual(['30', '9', '100']);
  });

  it('sorts numbers as numbers, in texts too', () => {
    expect(sorted(['item 10', '1.5', 10, '-2', 'item 9', '1.10', 0])).toEqual([
      '-2',
      '0',
      '1.10',
      '1.5',
      '10',
      'item 9',
      'item 10',
    ]);
  });

  it('puts blanks last when descending too', () => {
    expect(sorted([null, 'a', ' ', undefined, 'b'], '-name')).toEqual(['b', 'a', '', '', '']);
  });

  it("sorts by the locale's alphabet", () => {
    expect(sorted(['z', 'ä', 'a'], 'name', `jn-defaults="{locale: 'sv'}"`)).toEqual(['a', 'z', 'ä']);
  });

  it('sorts again when a value or the order changes in place', () => {
    const view = table('rows="rows" sort="sort"', COLUMNS, { sort: ['age'] });
    view.apply(({ rows }) => (rows[1].age = 50));
    expect(view.column(1)).toEqual(['30', '50', '100']);
    view.apply(({ sort }) => (sort[0] = '-age'));
    expect(view.column(1)).toEqual(['100', '50', '30']);
  });

  it('searches the columns, ignoring case and accents', () => {
    const view = table('rows="rows" search="search"', COLUMNS, { search: 'EMI' });
    expect(view.column(0)).toEqual(['Émile']);
    view.set({ search: 'oslo' });
    view.apply(({ rows }) => (rows[0].address.city = 'Bern'));
    expect(view.column(0)).toEqual(['Émile']);
    view.set({ search: 'true' });
    expect(view.text('[role=status]')).toBe('Nothing to show');
  });
});
