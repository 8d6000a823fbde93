import angular from 'angular';
import schema from '../../../docs/form-definition.schema.json';
import { render, settle, user } from '../../support';
import { builder, button, importFile, previewed, schemaFaults } from './fixtures';
import sample from './samples/version-1.json';

const within = (field) => [field, ...[field.fields ?? [], field.item ?? []].flat().flatMap(within)];
const fields = sample.fields.flatMap(within);

const LABELS = [
  ...['Name', 'About you', 'Email', 'Web site', 'Door code', 'Guests', 'Donation in €', 'Member number'],
  ...['Arrival', 'Wake-up call', 'Pick-up', 'Dinner', 'Country', 'City', 'Topics', 'Menu', 'Shirt'],
  ...['Language', 'Photos', 'Extra data', 'Street', 'Floor', 'Age', 'Tag 1'],
];

/** These came after the sample was saved. `rich-types.spec.ts` exports and imports them. */
const LATER_TYPES = ['combobox', 'multicombobox', 'tags', 'datepicker', 'switch'];

// People keep files of this version, so the sample is never edited to suit the code.
describe('version 1 of the form definition format', () => {
  it('has a sample that satisfies the schema, with every type and setting', () => {
    const { properties } = schema.definitions.field;
    expect(schemaFaults(sample)).toEqual([]);
    expect(new Set([...fields.map(({ type }) => type), ...LATER_TYPES])).toEqual(
      new Set(properties.type.examples),
    );
    expect(new Set(fields.flatMap(Object.keys))).toEqual(new Set(Object.keys(properties)));
  });

  it('has a schema that refuses what is malformed', () => {
    const wrong = [
      { type: 'text' },
      { key: 'a', shown: 'b > 1' },
      { key: 'a', type: 'repeat' },
      { key: 'a.' },
    ];
    for (const field of wrong) expect(schemaFaults({ version: 1, fields: [field] })).toContain('#/fields/0');
    expect(schemaFaults({ version: 2, fields: [] })).toContain('#/version');
  });

  it('opens whole in <jn-form>', async () => {
    const view = render('<form><jn-form fields="sample" model="model"></jn-form></form>', {
      sample,
      model: {},
    });
    await settle();
    expect(view.texts('.jn-label')).toEqual(LABELS);
    expect(view.texts('option')).toContain('Kyoto');
    const defaults = sample.fields.filter((field) => 'default' in field);
    expect(view.scope.model).toEqual(Object.fromEntries(defaults.map((field) => [field.key, field.default])));
  });

  it('opens whole in the builder, and is the same after each field has been visited', async () => {
    const view = builder();
    expect(await importFile(view, JSON.stringify(sample))).toBe('Imported form.json.');
    expect(previewed(view)).toEqual(LABELS);
    const tree = angular.element(view.find('jn-tree')).controller('jnTree');
    for (const [index, { label }] of fields.filter(({ label }) => label !== 'Tag').entries()) {
      view.apply(() => tree.choose(index));
      expect(view.find<HTMLInputElement>('.jn-builder-settings input').value).toBe(label);
    }
    await user.click(button(view, 'Move up'));
    await user.click(button(view, 'Move down'));
    expect(view.scope.definition).toEqual(sample);
  });
});
