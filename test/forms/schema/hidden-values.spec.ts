import { render, user } from '../../support';
import { BOOLEAN, FormDriver, NUMBER, object, showSchema, STRING } from './schema-form';

const when = (name: string, value: unknown) => ({
  properties: { [name]: { const: value } },
  required: [name],
});
const wifi = (otherwise: object) =>
  object(
    { wifi: BOOLEAN },
    { if: when('wifi', true), then: { properties: { network: STRING } }, else: otherwise },
  );
const CLOSED = { properties: { wifi: {} }, additionalProperties: false };

describe('the value of a field that a schema hides', () => {
  const branches = [
    { properties: { wifi: { const: false } }, additionalProperties: false },
    { properties: { wifi: { const: true }, network: STRING }, additionalProperties: false },
  ];
  for (const [how, schema] of Object.entries({
    additionalProperties: wifi(CLOSED),
    'a false schema': wifi({ properties: { network: false } }),
    'an empty not': wifi({ properties: { network: { not: {} } } }),
    'not required': wifi({ not: { required: ['network'] } }),
    unevaluatedProperties: { ...wifi({}), unevaluatedProperties: false },
    'a dependency': object({ wifi: BOOLEAN }, { dependencies: { wifi: { oneOf: branches } } }),
  })) {
    it(`leaves when ${how} forbids it, and returns with its field`, async () => {
      const form = showSchema(schema, {});
      await user.click(form.control('wifi'));
      await form.type('network', 'home');
      await user.click(form.control('wifi'));
      expect([form.model, form.labels, form.valid]).toEqual([{ wifi: false }, ['wifi'], true]);
      await user.click(form.control('wifi'));
      expect([form.model, form.control('network').value]).toEqual([{ wifi: true, network: 'home' }, 'home']);
    });

    it(`is left to the person when it came with the model, and ${how} forbids it`, async () => {
      const form = showSchema(schema, { wifi: false, network: 'home' });
      expect([form.model, form.valid]).toEqual([{ wifi: false, network: 'home' }, false]);
      if (form.labels.includes('network')) await form.type('network', '');
      else await form.press('Remove network');
      expect([form.model, form.valid]).toEqual([{ wifi: false }, true]);
    });
  }

  it('stays when it does no harm', async () => {
    const form = showSchema(wifi({}), { wifi: true, network: 'home', id: 1 });
    await user.click(form.control('wifi'));
    expect(JSON.stringify(form.model)).toBe('{"wifi":false,"network":"home","id":1}');
  });

  it('leaves when it keeps another field on show', async () => {
    const allOf = [
      wifi({}),
      { if: when('network', 'work'), then: object({ key: STRING }, { required: ['key'] }) },
    ];
    const form = showSchema({ allOf }, { wifi: true, network: 'work' });
    await user.click(form.control('wifi'));
    expect([form.model, form.labels, form.valid]).toEqual([{ wifi: false }, ['wifi'], true]);
    await user.click(form.control('wifi'));
    expect(form.labels).toEqual(['wifi', 'network', 'key']);
  });

  it('returns to its own row, and never to another model', async () => {
    const form = showSchema({ type: 'array', title: 'Site', items: wifi(CLOSED) }, [
      { wifi: true, network: 'a' },
      { wifi: false },
    ]);
    await user.click(form.control('wifi'));
    await form.press('Move Site 2 up');
    for (const row of [0, 1]) await user.click(form.control('wifi', row));
    expect(form.model).toEqual([{ wifi: true }, { wifi: true, network: 'a' }]);
    await user.click(form.control('wifi', 1));
    form.view.set({ model: [{}, { wifi: true }] });
    expect(form.model).toEqual([{}, { wifi: true }]);
  });

  it('has left before on-change, and returns though the caller answers with copies', async () => {
    const markup = '<jn-form schema="schema" model="model" on-change="model = copy($model)"></jn-form>';
    const seen: unknown[] = [];
    const copy = (model) => (seen.push({ ...model }), { ...model });
    const form = new FormDriver(
      render(markup, { schema: wifi(CLOSED), model: { wifi: true, network: 'a' }, copy }),
    );
    await user.click(form.control('wifi'));
    await user.click(form.control('wifi'));
    expect(seen).toEqual([{ wifi: false }, { wifi: true, network: 'a' }]);
  });

  it('is no longer required once the checkbox that a dependency names is unticked', async () => {
    const form = showSchema(
      object({ gift: BOOLEAN, note: STRING }, { dependencies: { gift: ['note'] } }),
      {},
    );
    await user.click(form.control('gift'));
    expect(form.valid).toBe(false);
    await user.click(form.control('gift'));
    expect([form.model, form.valid]).toEqual([{}, true]);
  });
});

describe('a person can take back', () => {
  it('one of two checkboxes that exclude each other', async () => {
    const oneOf = [{ required: ['a'] }, { required: ['b'] }];
    const form = showSchema(object({ a: BOOLEAN, b: BOOLEAN }, { oneOf }), {});
    for (const name of ['a', 'b', 'a']) await user.click(form.control(name));
    expect([form.model, form.valid]).toEqual([{ b: true }, true]);
  });

  it('an optional object that the form has added constants and defaults to', async () => {
    const properties = {
      street: STRING,
      v: { const: 1 },
      w: { const: 2 },
      land: { ...STRING, default: 'PT' },
    };
    const form = showSchema(object({ home: object(properties, { required: ['street', 'v', 'w'] }) }), {});
    await form.type('street', 'Rua');
    await form.type('street', '');
    expect([form.model, form.valid]).toEqual([{}, true]);
    await form.type('street', 'Via');
    expect(form.model).toEqual({ home: { street: 'Via', v: 1, w: 2, land: 'PT' } });
  });
});

describe('a default in a schema', () => {
  const port = (value: number) => ({ port: { ...NUMBER, default: value } });
  const kind = { enum: ['ftp', 'ssh'], default: 'ftp' };
  const conditions = { if: when('kind', 'ssh'), then: { properties: port(22) } };
  const oneOf = Object.entries({ ftp: 21, ssh: 22 }).map(([name, value]) =>
    object({ kind: { const: name }, ...port(value) }),
  );
  for (const [how, label, schema] of [
    ['then and else', 'kind', object({ kind }, { ...conditions, else: { properties: port(21) } })],
    ['a general one and then', 'kind', object({ kind, ...port(21) }, conditions)],
    ['oneOf', 'Kind of Value', { oneOf }],
  ] as const) {
    it(`follows the branch of ${how} until a person changes it`, async () => {
      const form = showSchema(schema, { kind: 'ftp' });
      await form.choose(label, 'ssh');
      expect(form.model).toEqual({ kind: 'ssh', port: 22 });
      await form.choose(label, 'ftp');
      expect(form.model).toEqual({ kind: 'ftp', port: 21 });
      await form.type('port', '21');
      await form.choose(label, 'ssh');
      expect(form.model).toEqual({ kind: 'ssh', port: 21 });
    });

    it(`does not replace an equal value that came with the model, under ${how}`, async () => {
      const form = showSchema(schema, { kind: 'ftp', port: 21 });
      await form.choose(label, 'ssh');
      expect(form.model).toEqual({ kind: 'ssh', port: 21 });
    });
  }

  it('follows a condition from further out, and leaves with its branch', async () => {
    const then = {
      properties: { server: { properties: { ...port(22), key: { ...STRING, default: 'id' } } } },
    };
    const form = showSchema(object({ kind, server: object(port(21)) }, { ...conditions, then }), {});
    await form.choose('kind', 'ssh');
    expect(form.model.server).toEqual({ port: 22, key: 'id' });
    await form.choose('kind', 'ftp');
    expect(form.model.server).toEqual({ port: 21 });
  });

  it('shows though its list needs more items, unless it is empty', async () => {
    const list = (start: string[]) => ({ type: 'array', items: STRING, minItems: 3, default: start });
    const form = showSchema(object({ a: list(['red', 'blue']), b: list([]) }), {});
    await form.submit();
    expect([form.model, form.messages]).toEqual([{ a: ['red', 'blue'] }, ['a: This needs at least 3.']]);
  });
});
