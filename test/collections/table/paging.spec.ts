import { deferred, settle, until, user } from '../../support';
import { box, COLUMNS, numbered, table } from './fixtures';

const turn = (name) => user.click(`[aria-label="${name} page"]`);

describe('jn-table paging', () => {
  const paged = (values = {}) =>
    table('rows="rows" page="page" page-size="10" search="search"', COLUMNS, {
      rows: numbered(45),
      ...values,
    });

  it('turns pages, and keeps the focus on the button at the end', async () => {
    const view = paged();
    await turn('Next');
    expect([view.range(), view.cell(10, 0).textContent, view.scope.page]).toEqual([
      '11–20 of 45',
      'Row 10',
      2,
    ]);
    await turn('Last');
    expect(view.range()).toBe('41–45 of 45');
    expect(document.activeElement.ariaDisabled).toBe('true');
    await turn('Previous');
    expect(view.scope.page).toBe(4);
    await turn('First');
    expect(view.column(0)[0]).toBe('Row 0');
  });

  // Pitfall: On page 3, the rows are refreshed, then shrink to two
  it('stays on its page through a refresh, and moves to the last when rows shrink', () => {
    const view = paged({ page: 3 });
    view.set({ rows: undefined });
    view.set({ rows: numbered(45) });
    expect(view.range()).toBe('21–30 of 45');
    view.set({ rows: numbered(2) });
    expect(view.column(0)).toEqual(['Row 0', 'Row 1']);
    expect(view.scope.page).toBe(1);
  });

  it('starts at page 1 after another search or order', async () => {
    const view = paged({ page: 3, search: 'r' });
    expect(view.scope.page).toBe(3);
    view.set({ search: 'row' });
    expect(view.scope.page).toBe(1);
    view.set({ page: 2 });
    await user.click(view.heading(0));
    expect(view.scope.page).toBe(1);
  });
});

describe('jn-table with load', () => {
  function served(values = {}) {
    const calls = [];
    const fetch = (query, signal) => {
      calls.push({ query, signal, ...deferred() });
      return calls.at(-1).promise;
    };
    const view = table(
      'load="fetch($query, $signal)" sort="sort" search="search" page="page" page-size="2" track-by="id" selected="chosen" ng-ref="grid" key="[city]"',
      COLUMNS,
      { fetch, ...values },
    );
    const answer = (index, total) => {
      const { offset } = calls[index].query;
      calls[index].resolve({ rows: numbered(total ?? 5).slice(offset, offset + 2), total });
      return settle();
    };
    return { view, calls, answer };
  }

  // Pitfall: A server-backed table with a default sort and a pager
  it('asks once at the start', async () => {
    const { view, calls, answer } = served({ sort: '-name', page: 2 });
    expect(view.text('[role=status]')).toBe('Loading…');
    await answer(0, 9);
    expect(calls.map(({ query }) => query)).toEqual([
      { page: 2, pageSize: 2, offset: 2, search: '', sort: [{ field: 'name', direction: 'desc' }] },
    ]);
    expect(view.column(0)).toEqual(['Row 2', 'Row 3']);
    expect(view.range()).toBe('3–4 of 9');
  });

  it('asks once, for page 1, when its key changes', async () => {
    const { view, calls, answer } = served({ page: 3 });
    await answer(0, 9);
    view.set({ city: 'Cork' });
    view.set({ city: 'Perth' });
    await answer(2, 4);
    expect(calls.map(({ query }) => query.page)).toEqual([3, 1, 1]);
    expect(calls[1].signal.aborted).toBeTrue();
    expect(view.range()).toBe('1–2 of 4');
  });

  it('aborts an overtaken request, and ignores its reply', async () => {
    const { view, calls, answer } = served();
    view.set({ page: 3 });
    await answer(1, 9);
    await answer(0, 9);
    expect(calls[0].signal.aborted).toBeTrue();
    expect(view.column(0)).toEqual(['Row 4', 'Row 5']);
  });

  it('asks once for a burst of typing, and once for a sort, from page 1', async () => {
    const { view, calls, answer } = served({ page: 2 });
    await answer(0, 9);
    for (const search of ['a', 'ab', 'abc']) view.set({ search });
    await until(() => calls.length > 1);
    expect(calls[1].query).toEqual(jasmine.objectContaining({ search: 'abc', page: 1 }));
    view.set({ page: 2 });
    await user.click(view.heading(1));
    expect(calls.map(({ query }) => query.page)).toEqual([2, 1, 2, 1]);
  });

  it('restores a search and a page together, beyond the old total', async () => {
    const { view, calls, answer } = served({ search: 'rare' });
    await answer(0, 2);
    view.set({ search: '', page: 4 });
    await until(() => calls.length > 1);
    expect(calls[1].query.page).toBe(4);
  });

  it('falls back to the last page that exists', async () => {
    const { view, answer } = served({ page: 40 });
    await answer(0, 3);
    await answer(1, 3);
    expect(view.column(0)).toEqual(['Row 2']);
  });

  it('offers another try after a failure, and reloads on request', async () => {
    const { view, calls, answer } = served();
    calls[0].reject(new Error('down'));
    await settle();
    expect(view.text('[role=status]')).toContain('Could not load.');
    await user.click('[role=status] button');
    await answer(1, 9);
    expect(view.text('[role=status]')).toBe('');
    view.apply(({ grid }) => grid.reload());
    await answer(2, 1);
    expect(view.column(0)).toEqual(['Row 0']);
  });

  it('pages without a total, and invents none', async () => {
    const { view, answer } = served();
    await answer(0, undefined);
    expect(view.range()).toBe('1–2');
    expect(view.find('[role=grid]').ariaRowCount).toBe('-1');
    await turn('Next');
    expect(view.range()).toBe('3–4');
    await answer(1, undefined);
    await turn('Next');
    await answer(2, undefined);
    expect(view.range()).toBe('5–5 of 5');
  });

  it('keeps the pager under the pointer while the next page loads', async () => {
    const { view, answer } = served();
    await answer(0, 9);
    const { top } = box(view.find('.jn-pager'));
    await turn('Next');
    expect(view.text('[role=status]')).toBe('Loading…');
    expect(box(view.find('.jn-pager')).top).toBe(top);
  });

  it('shows a failure and the pager in a table that scrolls both ways', async () => {
    const { view, calls, answer } = served();
    Object.assign(view.host().style, { height: '150px', width: '250px' });
    await answer(0, 9);
    await turn('Next');
    calls[1].reject('down');
    await settle();
    view.host().scrollLeft = 100;
    for (const part of [view.find('[role=status] button'), view.find('.jn-pager span')]) {
      const { left, bottom } = box(part);
      expect(document.elementFromPoint(left + 5, bottom - 5)).toBe(part);
    }
  });

  it('keeps a selection across pages', async () => {
    const { view, answer } = served({ chosen: [] });
    await answer(0, 9);
    await user.click(view.cell(1, 1));
    await turn('Next');
    await answer(1, 9);
    await turn('Previous');
    await answer(2, 9);
    expect(view.text('[aria-selected=true]')).toBe('Row 1');
  });

  it('explains a reply of the wrong shape', async () => {
    const { view, calls } = served();
    calls[0].resolve({ items: [] });
    await settle();
    expect(view.expectError('bad-items')).toContain('{rows, total}');
  });

  it('aborts when destroyed', () => {
    const { view, calls } = served();
    view.destroy();
    expect(calls[0].signal.aborted).toBeTrue();
  });
});
