import { user } from '../../support';
import { builder, button, choose, control, form, group, outline, previewed, row, text } from './fixtures';

describe('the conditions of a form in which the builder moves or changes a field', () => {
  const pet = () => text('pet', { type: 'checkbox' });
  const name = (field = 'pet') => text('name', { shown: { field } });
  const notice = (view) => view.text('.jn-builder-bar [role=status]');

  async function moveIn(view, label) {
    await user.click(row(view, label));
    await user.click(button(view, 'Move into the group above'));
  }

  it('follow the same question, though the new group has one with that key', async () => {
    const view = builder(form(pet(), group('more', text('pet', { label: 'Other' })), name()));
    await moveIn(view, 'NAME');
    expect(outline(view)).toBe('pet more(pet name)');
    expect(view.scope.definition.fields[1].fields[1].shown).toEqual({ field: '/pet' });
    await user.click(control(view, 'PET', 'preview'));
    expect(previewed(view)).toContain('NAME');
  });

  it('follow a question that is moved in the list, and are undone with the move', async () => {
    const others = text('size', {
      type: 'select',
      options: [],
      dependsOn: ['pet'],
      required: { field: '/pet' },
    });
    const definition = form(group('more', text('age')), pet(), name(), others);
    const view = builder(definition);
    await user.click(row(view, 'PET'));
    await user.press('Alt+ArrowRight');
    const [, { shown }, { dependsOn, required }] = view.scope.definition.fields;
    expect([shown.field, dependsOn[0], required.field]).toEqual(['/more.pet', '/more.pet', '/more.pet']);

    await user.click(button(view, 'Undo'));
    expect(view.scope.definition).toEqual(definition);
  });

  it('name a neighbor by its own key again', async () => {
    const view = builder(form(group('more', pet()), name('more.pet')));
    await moveIn(view, 'NAME');
    expect(view.scope.definition.fields[0].fields[1].shown).toEqual({ field: 'pet' });
  });

  it('are listed when their question goes into a row, where they cannot see it', async () => {
    const view = builder(form(text('people', { type: 'repeat', fields: [text('age')] }), pet(), name()));
    await moveIn(view, 'PET');
    expect(notice(view)).toBe('PET is still named in the settings of NAME. Change those, or undo.');

    await moveIn(view, 'NAME');
    expect([view.scope.definition.fields[0].fields[2].shown, notice(view)]).toEqual([{ field: 'pet' }, '']);
  });

  it('are listed when their question gets another kind of answer', async () => {
    const size = text('size', { type: 'select', options: [{ value: 'x', label: 'X' }] });
    const view = builder(form(size, text('name', { shown: { field: 'size', equals: 'x' } })));
    await user.click(row(view, 'SIZE'));
    await choose(control(view, 'Type'), 'Several of a list');
    expect(notice(view)).toContain('SIZE is still named in the settings of NAME.');
  });
});
