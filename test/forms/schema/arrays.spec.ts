import { user } from '../../support';
import { DRAFTS, NUMBER, object, showSchema, STRING } from './schema-form';

describe('an array in a schema', () => {
  const people = { type: 'array', items: object({ name: STRING }, { title: 'Person', required: ['name'] }) };

  it('has rows to add, reorder and remove, and an error follows its row', async () => {
    const form = showSchema(object({ people }), { people: [{ name: 'Ada' }] });
    await form.press('Add Person');
    await form.press('Move Person 2 up');
    await form.submit();
    expect([0, 1].map((row) => form.control('name', row).ariaInvalid)).toEqual(['true', 'false']);
    await form.press('Remove Person 1');
    expect([form.model, form.valid]).toEqual([{ people: [{ name: 'Ada' }] }, true]);
  });

  it('tells of too few items and of doubles at the list', async () => {
    const tags = { type: 'array', items: STRING, minItems: 2, uniqueItems: true };
    const form = showSchema(object({ tags }), { tags: ['a'] });
    await form.submit();
    expect(form.messages).toEqual(['tags: This needs at least 2.']);
    await form.press('Add tags');
    await user.type('a');
    expect(form.messages).toEqual(['tags: Each may occur only once.']);
    await user.type('b');
    expect([form.model, form.valid]).toEqual([{ tags: ['a', 'ab'] }, true]);
  });

  it('goes with its last row, if it is optional and may not be empty', async () => {
    const form = showSchema(object({ a: { type: 'array', items: STRING, minItems: 1 } }), { a: ['x'] });
    await form.press('Remove a 1');
    expect([form.model, form.valid]).toEqual([{}, true]);
  });

  it('is a set of checkboxes when it holds distinct choices', async () => {
    const form = showSchema(
      object({ days: { type: 'array', uniqueItems: true, items: { enum: ['Mon', 'Tue'] } } }),
    );
    await user.click(form.control('Tue'));
    expect(form.model).toEqual({ days: ['Tue'] });
  });

  it('blames no item for a lack of contained ones', async () => {
    const form = showSchema(
      { type: 'array', title: 'N', items: NUMBER, contains: { minimum: 5 }, minContains: 2 },
      [1, 6],
    );
    await form.submit();
    expect(form.messages).toEqual(['N: This value is not valid.']);
  });

  describe('that is a tuple', () => {
    const pair = [
      { ...STRING, title: 'Street' },
      { ...NUMBER, title: 'Number' },
    ];

    it('shows its positions at once, and no buttons if it is closed', async () => {
      const form = showSchema(object({ at: { type: 'array', items: pair, additionalItems: false } }), {});
      expect([form.labels, form.view.texts('button'), form.model]).toEqual([
        ['Street', 'Number'],
        ['Save'],
        {},
      ]);
      await form.type('Number', '7');
      await form.submit();
      expect(form.messages).toEqual(['Street: This field is required.']);
      await form.type('Street', 'Rua');
      expect([form.model, form.valid]).toEqual([{ at: ['Rua', 7] }, true]);
      await form.type('Number', '');
      expect([form.model, form.valid]).toEqual([{ at: ['Rua'] }, true]);
    });

    it('asks for the first missing position', async () => {
      const form = showSchema({ type: 'array', items: pair, minItems: 2 }, ['Rua']);
      await form.submit();
      expect(form.messages).toEqual(['Number: This field is required.']);
    });

    it('takes further rows after its positions', async () => {
      const schema = {
        $schema: DRAFTS['2020-12'],
        type: 'array',
        prefixItems: pair,
        items: { ...STRING, title: 'Note' },
      };
      const form = showSchema(schema, ['Rua', 7]);
      await form.press('Add Note');
      await user.type('x');
      await form.press('Move Note 3 up');
      expect([form.model, form.valid]).toEqual([['Rua', 7, 'x'], true]);
    });

    it('shows an item too many, to be removed', async () => {
      const form = showSchema({ type: 'array', items: pair, additionalItems: false }, ['Rua', 7, 'x']);
      await form.submit();
      expect(form.messages).toEqual(['Value 3: This is not allowed here.']);
      await form.press('Remove Value 3');
      expect(form.valid).toBe(true);
    });
  });
});
