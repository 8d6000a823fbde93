import { deferred, settle, user } from '../../support';
import { retype } from '../../controls/field/fixtures';
import { object, showSchema } from '../schema/schema-form';
import { button, control, labels, pick, renderForm } from './fixtures';

/** Enters a whole value in a native date input, whatever the order of its parts. */
function enter(input: HTMLInputElement, text: string) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

describe('data that code loads into a generated form', () => {
  const city = { key: 'city', type: 'suggest', options: () => ['Paris', 'Lodz'], dependsOn: ['country'] };

  it('keeps a city that code sets together with its country', async () => {
    const view = renderForm([{ key: 'zip' }, { key: 'country' }, city]);
    await retype(control(view, 'zip'), '9');
    view.apply(() => Object.assign(view.scope.model, { country: 'PL', city: 'Lodz' }));
    await settle();
    expect(view.scope.model.city).toBe('Lodz');
  });

  it('keeps the cities of rows that code replaces in another order', async () => {
    const rows = () => [
      { country: 'FR', city: 'Paris' },
      { country: 'PL', city: 'Lodz' },
    ];
    const fields = [{ key: 'name' }, { key: 'rows', type: 'repeat', fields: [{ key: 'country' }, city] }];
    const view = renderForm(fields, { rows: rows() });
    await retype(control(view, 'name'), 'a');
    view.apply(() => (view.scope.model.rows = rows().reverse()));
    await settle();
    expect(view.scope.model.rows).toEqual(rows().reverse());
  });

  it('keeps a choice when the Date that it depends on is replaced by an equal one', async () => {
    const fields = [{ key: 'name' }, { key: 'day', type: 'date' }, { ...city, dependsOn: ['day'] }];
    const view = renderForm(fields, { day: new Date(2024, 2, 1), city: 'Lodz' });
    await retype(control(view, 'name'), 'a');
    view.apply(() => (view.scope.model.day = new Date(2024, 2, 1)));
    await settle();
    expect(view.scope.model.city).toBe('Lodz');
  });

  it('clears nothing when a $resource model loads', () => {
    const fields = [
      { key: 'same', type: 'checkbox' },
      { key: 'address', shown: { field: 'same', equals: false }, whenHidden: 'clear' },
    ];
    const view = renderForm(fields, { $resolved: false, $promise: deferred().promise });
    view.apply(() => Object.assign(view.scope.model, { $resolved: true, same: true, address: 'Mill Lane' }));
    expect(view.scope.model.address).toBe('Mill Lane');
  });

  it('clears nothing in a row that code has just loaded', () => {
    const row = [
      { key: 'on', type: 'checkbox' },
      { key: 'note', shown: { field: 'on' }, whenHidden: 'clear' },
    ];
    const view = renderForm([{ key: 'rows', type: 'repeat', fields: row }], { rows: [{ on: true }] });
    view.apply(() => (view.scope.model.rows = [{ on: false, note: 'b' }]));
    expect(view.scope.model.rows[0].note).toBe('b');
  });

  it("does not give a new record the previous record's time of day", () => {
    const view = renderForm([{ key: 'day', type: 'date' }], { day: '2024-03-01T15:42:10Z' });
    view.set({ model: {} });
    enter(control(view, 'day'), '2025-01-05');
    expect(view.scope.model.day).toBe('2025-01-05');
  });
});

describe('untidy data in a generated form', () => {
  it('keeps what is typed in a group that the server sent as []', async () => {
    const view = renderForm([{ key: 'address', fields: [{ key: 'city' }] }], { address: [] });
    await retype(control(view, 'city'), 'Lodz');
    expect(JSON.stringify(view.scope.model)).toContain('Lodz');
  });

  it('keeps the entries of a repeat that the server sent as an object', async () => {
    const view = renderForm([{ key: 'r', type: 'repeat', label: 'R', item: {} }], { r: { 0: 'a', 2: 'b' } });
    await user.click(button(view, 'Add R'));
    expect(Object.values(view.scope.model.r)).toContain('a');
  });

  it('keeps a value that was never an option when another option appears', async () => {
    const options = [{ value: 'a', shown: { field: 'name' } }, 'b'];
    const view = renderForm([{ key: 'name' }, { key: 'plan', options }], { plan: 'retired' });
    await retype(control(view, 'name'), 'x');
    expect(view.scope.model.plan).toBe('retired');
  });

  it('keeps the id "1" when the new options still offer the id 1', async () => {
    const fields = [
      { key: 'country', options: ['FR', 'PL'] },
      { key: 'carrier', options: () => [{ id: 1, name: 'Post' }], dependsOn: ['country'] },
    ];
    const view = renderForm(fields, { country: 'FR', carrier: '1' });
    await pick(control(view, 'country'), 'PL');
    await settle();
    expect(String(view.scope.model.carrier)).toBe('1');
  });

  it('keeps the offset of a time in the hour that is repeated in autumn', async () => {
    await user.timeZone('America/New_York');
    const view = renderForm([{ key: 'at', type: 'datetime' }], { at: '2024-11-03T01:30:00-05:00' });
    enter(control(view, 'at'), '2024-11-03T01:31');
    expect(view.scope.model.at).toBe('2024-11-03T01:31:00-05:00');
  });

  it('keeps the SQL form of a datetime', () => {
    const view = renderForm([{ key: 'at', type: 'datetime' }], { at: '2024-03-01 09:30:00' });
    enter(control(view, 'at'), '2024-03-02T09:30');
    expect(view.scope.model.at).toBe('2024-03-02 09:30:00');
  });

  it('does not check a disabled decimal', () => {
    const view = renderForm([{ key: 'sum', type: 'decimal', scale: 2, disabled: true }], { sum: 0.1 + 0.2 });
    expect(Object.keys(view.scope.form.$error)).toEqual([]);
  });

  it('compares a Date with the limit of a condition', () => {
    const fields = [
      { key: 'day', type: 'date' },
      { key: 'more', shown: { field: 'day', greaterThan: '2024-01-01' } },
    ];
    expect(labels(renderForm(fields, { day: new Date('2024-03-01') }))).toContain('more');
  });

  for (const [kind, day] of Object.entries({ Date: new Date(0), timestamp: '2024-03-01T15:00:00Z' }))
    it(`lets a person correct a format: date that came as a ${kind}`, () => {
      const form = showSchema(object({ day: { type: 'string', format: 'date' } }), { day });
      enter(form.control('day'), '2024-03-05');
      expect(form.valid).toBeTrue();
    });

  it('keeps what is typed under a dotted key whose object the server sent as []', async () => {
    const view = renderForm([{ key: 'address.city', label: 'City' }], { address: [] });
    await retype(control(view, 'City'), 'Lodz');
    expect(view.scope.model).toEqual({ address: { city: 'Lodz' } });
  });

  it('shows 1 as a ticked checkbox, and leaves it in the model', () => {
    const view = renderForm(
      ['off', 'on'].map((key) => ({ key, type: 'checkbox' })),
      { off: 0, on: 1 },
    );
    expect([control(view, 'off').checked, control(view, 'on').checked]).toEqual([false, true]);
    expect(view.scope.model).toEqual({ off: 0, on: 1 });
  });

  it('makes up no value for a required property that is readOnly', async () => {
    const properties = { name: { type: 'string' }, approved: { type: 'boolean', readOnly: true } };
    const form = showSchema(object(properties, { required: ['approved'] }), {});
    await form.type('name', 'x');
    expect([form.model, form.valid]).toEqual([{ name: 'x' }, true]);
  });
});
