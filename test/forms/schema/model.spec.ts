import { render, user } from '../../support';
import { FormDriver, NUMBER, object, showSchema, STRING } from './schema-form';

describe('the model of a form from a schema', () => {
  const schema = object({ list: { type: 'array', items: object({ n: { ...NUMBER, maximum: 5 } }) } });

  it('is followed when changed in place, at any depth', () => {
    const form = showSchema(schema, { list: [{ n: 1 }] });
    form.view.apply(({ model }) => (model.list[0].n = 6));
    expect([form.control('n').value, form.valid]).toEqual(['6', false]);
    form.view.apply(({ model }) => model.list.pop());
    expect([form.labels, form.valid]).toEqual([[], true]);
  });

  it('is followed when replaced, and the old one is left alone', async () => {
    const old = { list: [{ n: 9 }] };
    const form = showSchema(schema, old);
    form.view.set({ model: { list: [{ n: 2 }], extra: true } });
    await form.type('n', '3');
    expect([old, form.model, form.valid]).toEqual([
      { list: [{ n: 9 }] },
      { list: [{ n: 3 }], extra: true },
      true,
    ]);
  });

  it('is judged as JSON would carry it', () => {
    const day = new (class {
      toJSON = () => '2024-02-29';
    })();
    const model = { day, gone: undefined, $$hashKey: 'object:1' };
    const form = showSchema(
      object({ day: { ...STRING, format: 'date' } }, { additionalProperties: false }),
      model,
    );
    expect([form.valid, form.labels]).toEqual([true, ['day']]);
  });

  it('outlives a schema that comes late, grows in place and is replaced', async () => {
    const form = showSchema(undefined, {});
    form.view.set({ schema: object({ a: STRING }) });
    await form.type('a', 'x');
    form.view.apply((scope) => (scope.schema.properties.b = STRING));
    expect(form.labels).toEqual(['a', 'b']);
    form.view.set({ schema: object({ a: { ...STRING, minLength: 2 } }) });
    expect([form.control('a').value, document.activeElement, form.valid]).toEqual([
      'x',
      form.control('a'),
      false,
    ]);
    form.view.set({ schema: true });
    expect([form.valid, form.model]).toEqual([true, { a: 'x' }]);
  });

  it('may be shared by two forms with different schemas', async () => {
    const markup = '<jn-form schema="a" model="model"></jn-form><jn-form schema="b" model="model"></jn-form>';
    const open = { additionalProperties: true };
    const form = new FormDriver(
      render(markup, { a: object({ a: STRING }, open), b: object({ b: STRING }, open) }),
    );
    await form.type('a', 'x');
    expect([form.control('Name 1').value, form.control('Value 1').value]).toEqual(['a', 'x']);
  });

  it('has only the edited field’s validity set by a keystroke', async () => {
    const names = Array.from({ length: 30 }, (_, index) => `f${index}`);
    const form = showSchema(
      object(Object.fromEntries(names.map((name) => [name, STRING])), { required: names }),
      {},
    );
    await user.click(form.control('f0'));
    const setValidity = spyOn(form.view.scope.form.f9, '$setValidity').and.callThrough();
    await user.type('ab');
    const { f0, f9 } = form.view.scope.form;
    expect([setValidity.calls.count(), f0.$valid, f9.$valid]).toEqual([0, true, false]);
  });

  it('is judged even where a template has no ng-model, until the form goes', async () => {
    const view = render(
      `<form name="form"><jn-form ng-if="!gone" schema="schema" model="model">
        <button jn-template="field:n" type="button" ng-click="$field.value = $field.value + 1">More</button>
      </jn-form></form>`,
      { schema: object({ n: { ...NUMBER, maximum: 1 } }), model: { n: 1 } },
    );
    expect(view.scope.form.$valid).toBe(true);
    await user.click('button');
    expect(view.scope.form.$valid).toBe(false);
    view.set({ gone: true });
    expect(view.scope.form.$valid).toBe(true);
  });

  it('stays as it is when the language changes', () => {
    const form = showSchema(object({ a: { enum: [true] } }, { additionalProperties: true }), {
      a: true,
      b: 1,
    });
    form.view.apply(() => form.view.get('jnConfig').set({ form: { yes: 'Ja', otherProperties: 'Weitere' } }));
    expect([form.view.texts('legend'), form.options('a'), form.model]).toEqual([
      ['Weitere'],
      ['Ja'],
      { a: true, b: 1 },
    ]);
  });

  describe('where no better control exists', () => {
    it('is edited as JSON', async () => {
      const form = showSchema(
        object({ any: {}, either: { type: ['string', 'array'] }, map: { type: 'object' } }),
        {},
      );
      expect(form.view.findAll('textarea').length).toBe(3);
      await form.type('any', '[1,');
      await form.submit();
      expect([form.messages, form.control('any').value]).toEqual([['any: Enter valid JSON.'], '[1,']);
      await form.type('any', '[1,null]');
      expect([form.model, form.valid]).toEqual([{ any: [1, null] }, true]);
    });

    it('is told where inside the JSON an error is', async () => {
      const form = showSchema(object({ map: { type: ['object', 'string'], additionalProperties: NUMBER } }), {
        map: { a: 1, b: '' },
      });
      await form.submit();
      expect(form.messages).toEqual(['map: Correct b in this value.']);
    });

    it('shows a value of the wrong kind, and the controls again once that is erased and left', async () => {
      const form = showSchema(object({ in: object({ a: STRING }), list: { type: 'array' } }), {
        in: [1],
        list: 'x',
      });
      expect([JSON.parse(form.control('in').value), form.control('list').value]).toEqual([[1], '"x"']);
      await form.type('in', '');
      await user.press('Tab');
      await form.type('a', 'y');
      expect(form.model).toEqual({ in: { a: 'y' }, list: 'x' });
    });

    it('shows a forbidden property until a person removes it', async () => {
      const form = showSchema(object({ a: STRING }, { additionalProperties: false }), { a: 'a', old: 1 });
      await form.submit();
      expect(form.messages).toEqual(['Name 1: Remove old, which is not allowed here.']);
      await form.press('Remove old');
      expect([form.model, form.labels, form.valid]).toEqual([{ a: 'a' }, ['a'], true]);
    });
  });
});
