import { settle, user } from '../../support';
import { box, COLUMNS, focused, numbered, table } from './fixtures';

describe('jn-table scrolling', () => {
  const tall = (count, columns = COLUMNS, attributes = '') =>
    table(`rows="rows" style="height: 300px" ${attributes}`, columns, { rows: numbered(count) });

  it('has the same nodes and watchers at ten times the rows', async () => {
    const view = tall(2000, '<jn-column field="name">{{$value}}</jn-column>');
    const cost = () => [view.findAll('jn-table *').length, view.watchers()];
    await settle();
    const before = cost();
    view.set({ rows: numbered(20_000) });
    await settle();
    expect(cost()).toEqual(before);
    expect(view.rows().length).toBeLessThan(20);
  });

  it('reaches the last of a million rows by scrolling and by key, under a sticky header', async () => {
    const view = tall(1_000_000);
    await view.scrollTo(1e9);
    expect(box(view.cell(999_999, 0)).bottom).toBeCloseTo(box(view.host()).bottom - 2, -0.7);
    expect(box(view.heading(0)).top).toBeCloseTo(box(view.host()).top + 1, 0);
    await view.scrollTo(0);
    view.cell(0, 0).focus();
    await user.press('Control+End', 'Home');
    expect(focused()).toBe('Row 999999');
  });

  it('refuses more than a million rows', () => {
    const view = table('rows="rows"', COLUMNS, { rows: new Array(1_000_001) });
    expect(view.expectError('too-many-items')).toContain('1000000');
  });

  it('keeps the focus and the selection when their row scrolls away', async () => {
    const view = tall(5000, COLUMNS, 'selected="chosen"');
    await user.click(view.cell(2, 0));
    await view.scrollTo(90_000);
    expect(view.texts('[aria-selected=true]')).toEqual(['Row 2']);
    await user.press('ArrowDown');
    expect(focused()).toBe('Row 3');
    expect(box(document.activeElement).top).toBeGreaterThanOrEqual(box(view.heading(0)).bottom);
    expect(box(document.activeElement).bottom).toBeLessThan(box(view.host()).bottom);
  });

  it("never shows one row's state in another", async () => {
    const view = tall(5000, '<jn-column field="name"><input aria-label="Note">{{::$value}}</jn-column>');
    view.find('input').value = 'mine';
    await view.scrollTo(90_000);
    expect(view.findAll('input').filter(({ value }) => value)).toEqual([]);
    expect(view.column(0)).toEqual(view.rows().map((row) => `Row ${row.ariaRowIndex - 2}`));
  });

  it('shows the whole of a focused row when heights vary, above the pager', async () => {
    const view = tall(
      900,
      `<jn-column field="name"><div ng-style="{height: 20 + $index % 5 * 25 + 'px'}">{{$value}}</div></jn-column>`,
      'page-size="500"',
    );
    view.cell(0, 0).focus();
    await user.press('Control+End');
    await settle();
    expect(focused()).toBe('Row 499');
    expect(box(document.activeElement).bottom).toBeCloseTo(box(view.find('.jn-pager')).top - 1, -0.7);
  });

  it('scrolls a focused cell out from under a pinned column', async () => {
    const view = table(
      'rows="rows" style="width: 400px"',
      '<jn-column field="id" pinned width="100"></jn-column>' +
        '<jn-column field="name" width="200"></jn-column>'.repeat(3),
    );
    view.cell(0, 0).focus();
    await user.press('End', 'ArrowLeft', 'ArrowLeft');
    expect(box(document.activeElement).left).toBeCloseTo(box(view.cell(0, 0)).right, 0);
  });
});
