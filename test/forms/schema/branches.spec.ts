import { user } from '../../support';
import { BOOLEAN, DRAFTS, NUMBER, object, showSchema, STRING } from './schema-form';

describe('the branches of a schema', () => {
  it('join their fields and limits under allOf', async () => {
    const form = showSchema({
      allOf: [object({ a: STRING }), object({ a: { minLength: 2 }, b: NUMBER }, { required: ['b'] })],
    });
    await form.type('a', 'x');
    await form.submit();
    expect(form.messages).toEqual(['a: Enter at least 2 characters.', 'b: This field is required.']);
  });

  for (const keyword of ['oneOf', 'anyOf']) {
    describe(`under ${keyword}`, () => {
      const card = object(
        { kind: { const: 'card' }, number: STRING },
        { title: 'Card', required: ['kind', 'number'] },
      );
      const bank = object(
        { kind: { const: 'bank' }, iban: { ...STRING, minLength: 4 } },
        { title: 'Bank', required: ['kind', 'iban'] },
      );
      const schema = object(
        { pay: object({ payer: STRING }, { [keyword]: [card, bank] }) },
        { required: ['pay'] },
      );

      it('ask for a choice first, and then tell only of the chosen one', async () => {
        const form = showSchema(schema, {});
        await form.type('payer', 'Ada');
        await form.submit();
        expect(form.messages).toEqual(['Kind of pay: This field is required.']);
        await form.choose('Kind of pay', 'Bank');
        await form.type('iban', 'PT');
        expect(form.messages).toEqual(['iban: Enter at least 4 characters.']);
        await user.type('50');
        expect([form.model, form.valid]).toEqual([
          { pay: { payer: 'Ada', kind: 'bank', iban: 'PT50' } },
          true,
        ]);
      });

      it('take their own values away, bring them back, and keep the shared ones', async () => {
        const form = showSchema(schema, { pay: { kind: 'card', number: '42', payer: 'Ada' } });
        await form.choose('Kind of pay', 'Bank');
        expect(form.model.pay).toEqual({ kind: 'bank', payer: 'Ada' });
        await form.type('payer', 'Eve');
        await form.choose('Kind of pay', 'Card');
        expect(form.model.pay).toEqual({ kind: 'card', number: '42', payer: 'Eve' });
      });

      it('carry nothing over to another model', async () => {
        const form = showSchema(schema, { pay: { kind: 'card', number: '42' } });
        await form.choose('Kind of pay', 'Bank');
        form.view.set({ model: { pay: { kind: 'bank' } } });
        await form.choose('Kind of pay', 'Card');
        expect(form.model.pay).toEqual({ kind: 'card' });
      });

      it('follow a model that is changed in place', () => {
        const form = showSchema(schema, { pay: { kind: 'card' } });
        form.view.apply(({ model }) => (model.pay.kind = 'bank'));
        expect(form.labels).toEqual(['Kind of pay', 'payer', 'kind', 'iban']);
      });

      it('offer a control for each type', async () => {
        const form = showSchema(object({ a: { [keyword]: [STRING, { type: 'integer' }, BOOLEAN] } }), {
          a: 1.5,
        });
        expect(form.control('a').role).toBe('spinbutton');
        await form.choose('Kind of a', 'Option 1 (string)');
        await form.type('a', '7');
        expect([form.model, form.valid]).toEqual([{ a: '7' }, true]);
        await form.choose('Kind of a', 'Option 3 (boolean)');
        expect([form.model, form.valid]).toEqual([{ a: false }, true]);
      });

      it('show a value that fits none', async () => {
        const form = showSchema(object({ a: { [keyword]: [NUMBER, BOOLEAN] } }), { a: 'x' });
        expect([form.control('a').value, form.valid]).toEqual(['"x"', false]);
        await form.type('a', '12');
        expect([form.model, form.valid]).toEqual([{ a: 12 }, true]);
      });

      it('share one control when they only limit a text', async () => {
        const form = showSchema(
          object({
            a: {
              [keyword]: [
                { ...STRING, enum: ['Bob'] },
                { ...STRING, pattern: ' ' },
              ],
            },
          }),
        );
        await form.type('a', 'Ada');
        await form.submit();
        expect(form.messages).toEqual(['a: This value is not valid.']);
        await form.type('a', 'Ada L');
        expect(form.valid).toBe(true);
      });

      it('give a field to each name that they may require', async () => {
        const form = showSchema(
          object({ email: STRING }, { [keyword]: [{ required: ['email'] }, { required: ['phone'] }] }),
        );
        await form.submit();
        expect(form.messages).toEqual(['email: This field is required.']);
        await form.type('phone', '123');
        expect(form.valid).toBe(true);
      });

      it('are chosen row by row', async () => {
        const form = showSchema({ type: 'array', title: 'Way', items: { [keyword]: [card, bank] } }, [
          { kind: 'card' },
        ]);
        await form.press('Add Way');
        await form.choose('Kind of Way 2', 'Bank');
        await form.submit();
        expect(form.messages).toEqual(['number: This field is required.', 'iban: This field is required.']);
      });
    });
  }

  it('refuse a value that matches two of oneOf', async () => {
    const form = showSchema(object({ a: { ...NUMBER, oneOf: [{ multipleOf: 2 }, { multipleOf: 3 }] } }), {
      a: 6,
    });
    await form.submit();
    expect(form.messages).toEqual(['a: This value is not valid.']);
  });

  it('follow if, then and else while a person types', async () => {
    const form = showSchema(
      object(
        { country: STRING },
        {
          if: { properties: { country: { const: 'US' } }, required: ['country'] },
          then: { properties: { state: STRING }, required: ['state'] },
          else: { properties: { region: STRING } },
        },
      ),
    );
    expect([form.labels, form.valid]).toEqual([['country', 'region'], true]);
    await form.type('country', 'US');
    expect([form.labels, form.valid, form.control('state').ariaRequired]).toEqual([
      ['country', 'state'],
      false,
      'true',
    ]);
    await user.type('A');
    expect([form.labels, form.model]).toEqual([['country', 'region'], { country: 'USA' }]);
  });

  for (const [keyword, draft] of [
    ['dependencies', '7'],
    ['dependentSchemas', '2019-09'],
  ]) {
    it(`add the fields of ${keyword} once a property has a value`, async () => {
      const needs = { properties: { address: STRING }, required: ['address'] };
      const form = showSchema(object({ id: NUMBER }, { $schema: DRAFTS[draft], [keyword]: { id: needs } }));
      expect(form.labels).toEqual(['id']);
      await form.type('id', '1');
      await form.submit();
      expect(form.messages).toEqual(['address: This field is required.']);
    });
  }

  it('pick the alternative of a dependency by the value', async () => {
    const oneOf = [
      { properties: { pet: { enum: ['no'] } } },
      { properties: { pet: { enum: ['yes'] }, age: NUMBER }, required: ['age'] },
    ];
    const form = showSchema(object({ pet: { enum: ['no', 'yes'] } }, { dependencies: { pet: { oneOf } } }));
    await form.choose('pet', 'yes');
    await form.submit();
    expect(form.messages).toEqual(['age: This field is required.']);
    await form.choose('pet', 'no');
    expect([form.labels, form.valid]).toEqual([['pet'], true]);
  });

  it('blame only the wrong value when unevaluated properties are forbidden', async () => {
    const allOf = [object({ a: STRING, b: { ...NUMBER, maximum: 1 } })];
    const form = showSchema(
      { $schema: DRAFTS['2020-12'], allOf, unevaluatedProperties: false },
      { a: 'x', b: 2 },
    );
    await form.submit();
    expect(form.messages).toEqual(['b: Enter 1 or less.']);
  });
});
