import { user } from '../../support';
import { retype } from '../../controls/field/fixtures';
import { button, control, labels, messages, renderForm } from './fixtures';

const guests = (more = {}) => [
  { key: 'guests', type: 'repeat', label: 'Guest', fields: [{ key: 'name', required: true }], ...more },
];
const named = (...names) => ({ guests: names.map((name) => ({ name })) });
const values = (view) => view.findAll('input').map(({ value }) => value);

describe('a repeat in a jn-form', () => {
  it('adds a row with its defaults, and puts the focus in it', async () => {
    const view = renderForm(guests({ fields: [{ key: 'name' }, { key: 'meal', default: 'fish' }] }));
    expect(view.scope.model).toEqual({});
    await user.click(button(view, 'Add Guest'));
    expect(view.scope.form.$dirty).toBe(true);
    await user.type('Ada');
    expect(view.scope.model).toEqual({ guests: [{ name: 'Ada', meal: 'fish' }] });
  });

  it('reorders by keyboard, with the focus, the names and an announcement following', async () => {
    const view = renderForm(guests(), named('a', 'b', ''));
    const up = button(view, 'Move Guest 3 up');
    up.focus();
    await user.press('Enter', 'Space');
    expect(view.find('.jn-offscreen').textContent).toBe('Guest 2 moved to position 1 of 3');
    await user.press('Enter');
    expect([view.scope.model, values(view)]).toEqual([named('', 'a', 'b'), ['', 'a', 'b']]);
    expect([document.activeElement, up.ariaLabel, up.ariaDisabled]).toEqual([up, 'Move Guest 1 up', 'true']);
    expect([0, 1, 2].map((index) => view.scope.form[`guests.${index}.name`].$valid)).toEqual([
      false,
      true,
      true,
    ]);
    await user.press('Tab', 'Enter');
    expect([values(view), document.activeElement!.ariaLabel]).toEqual([['a', '', 'b'], 'Move Guest 2 down']);
    expect(view.scope.form.$submitted).toBe(false);
  });

  it('removes rows with their errors, and keeps the focus nearby', async () => {
    const view = renderForm(guests(), named('', 'b'));
    await user.click(button(view, 'Remove Guest 1'));
    expect([view.scope.model, view.scope.form.$valid]).toEqual([named('b'), true]);
    expect(view.scope.form['guests.0.name'].$modelValue).toBe('b');
    await user.press('Enter');
    expect([view.scope.model, document.activeElement]).toEqual([named(), button(view, 'Add Guest')]);
  });

  it('edits, moves and removes plain values, equal ones too', async () => {
    const view = renderForm([{ key: 'tags', type: 'repeat', item: { label: 'Tag' } }], {
      tags: ['a', 'a', 'b'],
    });
    await retype(control(view, 'Tag 2'), 'xyz');
    await user.click(button(view, 'Move Tag 2 down'));
    await user.click(button(view, 'Remove Tag 1'));
    expect([view.scope.model.tags, values(view)]).toEqual([
      ['b', 'xyz'],
      ['b', 'xyz'],
    ]);
  });

  it('follows an array that changes from outside', () => {
    const view = renderForm(guests(), named('a', 'b'));
    const [first] = view.findAll('input');
    view.apply(() => view.scope.model.guests.reverse().push({ name: 'c' }));
    expect([values(view), view.findAll('input')[1]]).toEqual([['b', 'a', 'c'], first]);
    view.set({ model: named('z') });
    expect(values(view)).toEqual(['z']);
  });

  it('keeps the count within its limits', async () => {
    const view = renderForm(guests({ minItems: 1, maxItems: 1, messages: { minItems: 'Invite {limit}.' } }));
    await user.click('#save');
    expect([messages(view), view.texts('jn-error-summary a')]).toEqual([['Invite 1.'], ['Guest: Invite 1.']]);
    await user.click(button(view, 'Add Guest'));
    await user.type('a');
    await user.click(button(view, 'Add Guest'));
    await user.click('#save');
    expect([view.scope.model, view.scope.saved]).toEqual([named('a'), 1]);
  });

  it('reads a condition in each row by itself', () => {
    const fields = [{ key: 'name' }, { key: 'age', shown: { field: 'name', equals: 'b' } }];
    expect(labels(renderForm(guests({ fields }), named('a', 'b')))).toEqual(['name', 'name', 'age']);
  });

  it('opens a recursive definition only as far as the data goes', async () => {
    const fields: object[] = [{ key: 'name' }];
    fields.push(
      { key: 'parts', type: 'repeat', label: 'Part', fields },
      { key: 'next', fields, shown: { field: 'more' } },
    );
    const view = renderForm(fields);
    await user.click(button(view, 'Add Part'));
    await user.click(button(view, 'Add Part'));
    await user.type('x');
    expect(view.scope.model).toEqual({ parts: [{ parts: [{ name: 'x' }] }] });
  });

  it('has no working buttons while disabled, and none while read-only', async () => {
    const view = renderForm(guests({ disabled: true }), named('a'), { attrs: 'readonly="locked"' });
    await user.click(button(view, 'Remove Guest 1'));
    view.set({ locked: true });
    expect([view.texts('.jn-form-value'), view.texts('jn-form button')]).toEqual([['a'], []]);
  });

  it('adds and removes an optional group', async () => {
    const view = renderForm([
      { key: 'pet', label: 'Pet', optional: true, fields: [{ key: 'name', required: true }] },
    ]);
    await user.click(button(view, 'Add Pet'));
    await user.type('Rex');
    expect(view.scope.model).toEqual({ pet: { name: 'Rex' } });
    await user.click(button(view, 'Remove Pet'));
    expect([view.scope.model, document.activeElement]).toEqual([{}, button(view, 'Add Pet')]);
  });

  it('changes its texts with the settings', () => {
    const view = renderForm(guests({ label: '{position}$&' }), named('a'));
    view.apply(() => view.get('jnConfig').set({ form: { add: '{label} dazu', row: '{position}. {label}' } }));
    expect([view.text('[data-action=add]'), view.texts('legend')[1]]).toEqual([
      '{position}$& dazu',
      '1. {position}$&',
    ]);
  });

  it('moves a row with the rows and the choices inside it', async () => {
    const fields = [
      { key: 'meal', type: 'radio', options: ['fish', 'veg'] },
      { key: 'bags', type: 'repeat', item: {} },
    ];
    const rows = [
      { meal: 'fish', bags: ['a'] },
      { meal: 'veg', bags: ['b'] },
    ];
    const view = renderForm(guests({ fields }), { guests: rows });
    await user.click(button(view, 'Move Guest 1 down'));
    await retype('[name="guests.0.bags.0"]', 'x');
    expect(rows).toEqual([
      { meal: 'veg', bags: ['x'] },
      { meal: 'fish', bags: ['a'] },
    ]);
    expect(view.findAll(':checked').map((input) => input.getAttribute('value'))).toEqual(['veg', 'fish']);
  });
});
