import { deferred, settle, user } from '../../support';
import { focused, numbered, people, table } from './fixtures';

const EDITABLE = `<jn-column field="name" label="Name" editable required validate="check($value, $row)"></jn-column>
  <jn-column field="age" editable></jn-column>
  <jn-column field="address.city" editable></jn-column>
  <jn-column field="admin" editable validate="check($value, $row)"></jn-column>
  <jn-column field="id" ng-if="!hideId"></jn-column>`;

describe('jn-table editing', () => {
  const editable = (values = {}, attributes = '') =>
    table(`rows="rows" track-by="id" on-edit="saved($field, $value, $before)" ${attributes}`, EDITABLE, {
      saved: jasmine.createSpy(),
      ...values,
    });
  async function typeIn(cell, text) {
    await user.click(cell);
    await user.type(text);
  }

  it('saves on Enter, reports it once, and returns to the cell', async () => {
    const view = editable();
    await user.dblclick(view.cell(0, 2));
    await user.type('Bern');
    expect(view.scope.rows).toEqual(people());
    await user.press('Enter');
    expect(view.scope.rows[0].address.city).toBe('Bern');
    expect(view.scope.saved.calls.allArgs()).toEqual([['address.city', 'Bern', 'Oslo']]);
    expect(focused()).toBe('Bern');
  });

  it('starts with the first key typed, even a minus, and saves a number on leaving', async () => {
    const view = editable();
    await typeIn(view.cell(0, 1), '-5');
    await user.click(view.cell(1, 0));
    expect(view.scope.rows[0].age).toBe(-5);
  });

  it('changes nothing on Escape, for the same value, or in a column that is not editable', async () => {
    const view = editable();
    await typeIn(view.cell(0, 0), 'x');
    await user.press('Escape', 'F2', 'Enter', 'End', 'Enter', '7');
    expect(view.findAll('input')).toEqual([]);
    expect(view.scope.rows).toEqual(people());
    expect(view.scope.saved).not.toHaveBeenCalled();
  });

  it('says why a value is refused, until it is corrected', async () => {
    const view = editable({ check: (name) => name.length > 1 || 'Too short' });
    await user.dblclick(view.cell(0, 0));
    await user.press('Backspace', 'Enter');
    expect(view.text('[role=alert]')).toBe('Enter a value.');
    await user.press('A', 'Enter');
    expect(view.text('[role=alert]')).toBe('Too short');
    expect(view.scope.rows[0].name).toBe('Zoë');
    await user.press('l', 'Enter');
    await typeIn(view.cell(0, 1), '1e');
    await user.press('Enter');
    expect(view.scope.rows[0].name).toBe('Al');
    expect(view.text('[role=alert]')).toBe('Enter a number.');
  });

  it('ignores the verdict on a value that has been changed since', async () => {
    const verdict = deferred();
    const view = editable({ check: () => verdict.promise });
    await typeIn(view.cell(0, 0), 'a');
    await user.press('Enter', 'b');
    verdict.resolve(true);
    await settle();
    expect(view.scope.rows[0].name).toBe('Zoë');
    expect(view.find('input').value).toBe('ab');
  });

  it('saves a value whose check ends after the page was turned', async () => {
    const verdict = deferred();
    const view = editable({ check: () => verdict.promise }, 'page-size="2"');
    await typeIn(view.cell(0, 0), 'Ada');
    await user.click('[aria-label="Next page"]');
    verdict.resolve(true);
    await settle();
    expect(view.scope.rows[0].name).toBe('Ada');
    expect(view.column(0)).toEqual(['Émile']);
  });

  it('flips a boolean, and announces a refusal', async () => {
    const view = editable({ check: (admin) => admin || 'Admins stay admins' });
    await user.dblclick(view.cell(1, 3));
    await user.press('Enter');
    expect(view.scope.rows[1].admin).toBeTrue();
    expect(view.text()).toContain('Admins stay admins');
  });

  it('gives a blank cell the type of its column', async () => {
    const view = table('rows="rows"', '<jn-column field="day" editable></jn-column>', {
      rows: [{}, { day: new Date() }],
    });
    await user.dblclick(view.cell(0, 0));
    view.find('input[type=date]').value = '2021-03-04';
    await user.press('Enter');
    expect(view.scope.rows[0].day).toEqual(new Date(2021, 2, 4));
  });

  it('keeps an edit through scrolling, fresh rows and a change of columns', async () => {
    const view = editable({ rows: numbered(5000) }, 'style="height: 300px"');
    await typeIn(view.cell(1, 0), 'A');
    await view.scrollTo(90_000);
    await view.scrollTo(0);
    await user.type('d');
    view.set({ rows: numbered(5000), hideId: true });
    await settle();
    await user.press('a', 'Enter');
    expect(view.scope.rows[1].name).toBe('Ada');
  });

  it('writes to no prototype', async () => {
    const view = table('rows="rows"', '<jn-column field="__proto__.hacked" editable></jn-column>');
    await typeIn(view.cell(0, 0), 'x');
    await user.press('Enter');
    expect(view.column(0)).toEqual(['x', '', '']);
    expect('hacked' in {}).toBeFalse();
  });
});
