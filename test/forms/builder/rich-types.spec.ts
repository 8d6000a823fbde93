import { user } from '../../support';
import { builder, button, choose, control, form, importFile, previewed, row, schemaFaults } from './fixtures';

describe('<jn-form-builder>, with searchable selects, tags, a date picker and a switch', () => {
  it('adds each, and imports what it exported', async () => {
    const view = builder();
    const names = [
      'Date with a calendar',
      'Switch',
      'Searchable list',
      'Several of a searchable list',
      'Tags',
    ];
    for (const name of names) {
      await choose(view.find('.jn-builder-tools select'), name);
      await user.click(button(view, 'Add field'));
    }
    await user.click(control(view, 'Default'));
    await user.type('dry');
    await user.press('Enter', 'Tab');
    const saved = view.scope.definition;
    spyOn(HTMLAnchorElement.prototype, 'click');
    const url = spyOn(URL, 'createObjectURL').and.callThrough();
    await user.click(button(view, 'Export'));
    view.set({ definition: form() });

    await importFile(view, url.calls.argsFor(0)[0] as Blob);

    expect(view.scope.definition).toEqual(saved);
    expect(saved.fields.map(({ type }) => type).join()).toBe('datepicker,switch,combobox,multicombobox,tags');
    expect(saved.fields[4]).toEqual({ key: 'tags1', type: 'tags', label: 'Tags 1', default: ['dry'] });
    expect([schemaFaults(saved), previewed(view)]).toEqual([[], names.map((name) => `${name} 1`)]);
  });

  for (const [from, name, to, settings] of [
    ['select', 'Searchable list', 'combobox', { options: ['a', 'b'], default: 'b', placeholder: 'Pick' }],
    ['multiselect', 'Several of a searchable list', 'multicombobox', { options: ['a'], default: ['a'] }],
    ['date', 'Date with a calendar', 'datepicker', { min: '2027-01-01', default: '2027-03-01' }],
    ['checkbox', 'Switch', 'switch', { default: true }],
  ] as const) {
    it(`keeps the settings of a ${from} that becomes a ${to}`, async () => {
      const view = builder(form({ key: 'a', label: 'A', type: from, ...settings }));
      await user.click(row(view, 'A'));
      await choose(control(view, 'Type'), name);
      expect(view.scope.definition).toEqual(form({ key: 'a', label: 'A', type: to, ...settings }));
    });
  }
});
