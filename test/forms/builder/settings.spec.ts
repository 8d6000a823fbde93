import { user, type View } from '../../support';
import {
  builder,
  button,
  choose,
  control,
  form,
  group,
  previewed,
  retype,
  row,
  schemaFaults,
  text,
} from './fixtures';

async function editing(first: object, ...others: object[]) {
  const view = builder(form(first, ...others));
  await user.click('[role=treeitem]');
  return view;
}

const saved = (view: View, index = 0) => view.scope.definition.fields[index];
const fault = (view: View) => view.texts('.jn-builder-settings .jn-message[data-state=error]').join();
const option = (value: unknown, label = value) => ({ value, label });

describe('<jn-form-builder>, editing a field', () => {
  it('shows each letter of a label at once, and undoes them as one step', async () => {
    const view = await editing(text('a'), text('b'));
    await retype(control(view, 'B', 'preview'), 'kept');
    await retype(control(view, 'Label'), 'Full name');
    expect(previewed(view)).toEqual(['Full name', 'B']);
    expect(control(view, 'B', 'preview').value).toBe('kept');
    expect(document.activeElement).toBe(control(view, 'Label'));
    await user.click(control(view, 'Required'));
    await user.click(button(view, 'Undo'));
    expect(saved(view)).toEqual(text('a', { label: 'Full name' }));
    await user.click(button(view, 'Undo'));
    expect(control(view, 'Label').value).toBe('A');
  });

  it('saves settings in their own types, and drops one that is emptied', async () => {
    const view = await editing(text('a', { type: 'number', hint: 'Old', 'x-column': 3 }));
    await retype(control(view, 'Hint'), '');
    await retype(control(view, 'Minimum'), '0');
    await retype(control(view, 'Default'), '12');
    expect(saved(view)).toEqual(text('a', { type: 'number', min: 0, default: 12, 'x-column': 3 }));
    expect(control(view, 'A', 'preview').value).toBe('12');
  });

  it('does not save a key that is taken, empty or unsafe, and says so until it is put right', async () => {
    const view = await editing(text('a'), { type: 'group', fields: [text('b')] });
    await retype(control(view, 'Key'), 'b');
    await retype(control(view, 'Hint'), 'x');
    expect([saved(view).key, fault(view)]).toEqual(['a', 'Not saved: another field has the key "b".']);
    for (const key of ['', '__proto__', 'x.']) {
      await retype(control(view, 'Key'), key);
      expect(fault(view)).toContain('give a key');
    }
    await user.type('y');
    expect([saved(view).key, fault(view)]).toEqual(['x.y', '']);
  });

  it('makes conditions follow a key that changes', async () => {
    const view = await editing(
      text('a'),
      text('b', { shown: { not: { field: 'a' } }, dependsOn: ['a'] }),
      group('g', text('a', { required: { field: '/a' } }), text('c', { shown: { field: 'a' } })),
    );
    await retype(control(view, 'Key'), 'by');
    expect(saved(view, 1)).toEqual(text('b', { shown: { not: { field: 'by' } }, dependsOn: ['by'] }));
    expect(saved(view, 2).fields).toEqual([
      text('a', { required: { field: '/by' } }),
      text('c', { shown: { field: 'a' } }),
    ]);
  });

  it('holds back a setting that would break the form, until another makes it right', async () => {
    const view = await editing(text('a', { type: 'decimal', precision: 2 }), text('b'));
    await retype(control(view, 'Decimal places'), '3');
    expect([saved(view).scale, fault(view)]).toEqual([
      undefined,
      'Not saved: the field cannot have this value.',
    ]);
    await retype(control(view, 'Digits in all'), '5');
    expect([saved(view).scale, saved(view).precision, fault(view)]).toEqual([3, 5, '']);
    await user.click(row(view, 'B'));
    await retype(control(view, 'Pattern'), '(');
    expect(control(view, 'Pattern').ariaInvalid).toBe('true');
  });

  it('drops what a new type lacks, and brings it back with the old type', async () => {
    const field = text('a', { type: 'select', options: [option('x')] });
    const view = await editing(field);
    await choose(control(view, 'Type'), 'Checkbox');
    expect(saved(view)).toEqual(text('a', { type: 'checkbox' }));
    await choose(control(view, 'Type'), 'Drop-down list');
    expect([saved(view), document.activeElement]).toEqual([field, control(view, 'Type')]);
  });

  it('keeps limits and a default only for a type with the same kind of value', async () => {
    const view = await editing(text('a', { type: 'number', min: 1, default: 2 }));
    await choose(control(view, 'Type'), 'Decimal');
    expect(saved(view)).toEqual(text('a', { type: 'decimal', min: 1, default: 2 }));
    await choose(control(view, 'Type'), 'Date');
    expect([saved(view), control(view, 'A', 'preview').type]).toEqual([text('a', { type: 'date' }), 'date']);
  });

  it('turns a group into a repeat with its fields, once it has a key', async () => {
    const view = await editing({ label: 'G', fields: [text('a')] });
    await choose(control(view, 'Type'), 'Repeated group');
    expect(fault(view)).toContain('give a key');
    await retype(control(view, 'Key'), 'g');
    expect(saved(view)).toEqual(text('g', { type: 'repeat', fields: [text('a')] }));
  });

  it('adds, reorders and removes options', async () => {
    const view = await editing(text('a', { type: 'select', options: [option(1, 'One'), 'Two'] }));
    await user.click(button(view, 'Add Option'));
    expect(view.texts('.jn-builder-preview option')).toEqual(['', 'One', 'Two']);
    await user.type('Three');
    await user.click(button(view, 'Move Option 3 up'));
    await user.click(button(view, 'Remove Option 3'));
    expect(saved(view).options).toEqual([option(1, 'One'), option('Three')]);
    await choose(control(view, 'Default'), 'One');
    expect([saved(view).default, schemaFaults(view.scope.definition)]).toEqual([1, []]);
  });

  it("shows a field depending on another's answer", async () => {
    const view = await editing(text('a'), text('b', { type: 'select', options: ['Yes', 'No'] }));
    await choose(control(view, 'Shown depending on'), 'B');
    expect([saved(view).shown, previewed(view)]).toEqual([{ field: 'b' }, ['B']]);
    await choose(control(view, 'When that is'), 'No');
    await choose(control(view, 'B', 'preview'), 'No');
    expect([saved(view).shown, previewed(view)]).toEqual([{ field: 'b', equals: 'No' }, ['A', 'B']]);
    await choose(control(view, 'Shown depending on'), 'Nothing: always shown');
    expect(saved(view)).toEqual(text('a'));
  });

  it('edits a richer condition as JSON', async () => {
    const view = await editing(text('a', { shown: { field: 'b', in: [1] } }), text('b'));
    await retype(control(view, 'Shown depending on'), '"b > 1"');
    expect(fault(view)).toContain('Not saved');
    await retype(control(view, 'Shown depending on'), '{"not":{"field":"b"}}');
    expect([saved(view).shown, fault(view)]).toEqual([{ not: { field: 'b' } }, '']);
  });

  it('previews a field whose source of options is not at hand', async () => {
    const view = await editing(text('a', { type: 'select', options: 'cities' }));
    await retype(control(view, 'Options'), '"towns"');
    expect([saved(view).options, previewed(view), schemaFaults(view.scope.definition)]).toEqual([
      'towns',
      ['A'],
      [],
    ]);
  });

  it('takes texts in another language while a person types', async () => {
    const view = await editing(text('a'));
    const input = control(view, 'Hint');
    await user.click(input);
    view.apply(() => view.get('jnConfig').set({ builder: { hint: 'Aide', undo: 'Annuler' } }));
    expect(document.activeElement).toBe(control(view, 'Aide'));
    expect(view.text('button')).toBe('Annuler');
  });

  it("leaves other fields' conditions alone while a key is typed", async () => {
    const note = text('note', { shown: { field: 'address.city' } });
    const view = builder(form(text('zip'), text('address.city'), note));
    await user.click(row(view, 'ZIP'));
    await retype(control(view, 'Key'), 'address.zip');
    expect(view.scope.definition.fields[2].shown).toEqual({ field: 'address.city' });
  });
});
