import fc from 'fast-check';
import { expectError } from '../../support';
import { activiti, PEOPLE, sent, task } from './fixtures';

describe('jnActiviti', () => {
  const everyType = () =>
    task(
      { id: 'text', value: '007' },
      { id: 'long', type: 'long', value: '-12' },
      { id: 'double', type: 'double', value: '2.5' },
      { id: 'boolean', type: 'boolean', value: 'false' },
      { id: 'date', type: 'date', value: '01/03/2024' },
      { id: 'enum', type: 'enum', value: '7', enumValues: PEOPLE },
    );

  it('reads each type into the model', () => {
    expect(activiti.toModel(everyType())).toEqual({
      text: '007',
      long: -12,
      double: 2.5,
      boolean: false,
      date: '2024-03-01',
      enum: '7',
    });
  });

  it('reads values that are not strings', () => {
    const data = task(
      { id: 'a', type: 'long', value: 0 },
      { id: 'b', type: 'boolean', value: true },
      { id: 'c', type: 'double', value: '1.0E10' },
      { id: 'd', type: 'date' },
    );
    expect(activiti.toModel(data)).toEqual({ a: 0, b: true, c: 1e10, d: null });
    expect(sent(data)).toEqual({ a: '0', b: 'true', c: '10000000000' });
  });

  it('submits an untouched model as it came, and leaves the form data alone', () => {
    const data = everyType();
    activiti.toFields(data);
    expect(activiti.toSubmission(data, { ...activiti.toModel(data), extra: 1 })).toEqual({
      taskId: '42',
      properties: data.formProperties.map(({ id, value }) => ({ id, value: value as string })),
    });
    expect(data).toEqual(everyType());
  });

  it('names the process definition for a start form', () => {
    expect(activiti.toSubmission({ ...task(), taskId: null }, {})).toEqual({
      processDefinitionId: 'leave:1:7',
      properties: [],
    });
  });

  it('sends nothing that is not writable, and reads nothing that is not readable', () => {
    const data = task(
      { id: 'shown', value: 'a', writable: false },
      { id: 'secret', value: 'b', readable: false },
      { id: 'neither', value: 'c', readable: false, writable: false },
    );
    expect(activiti.toFields(data).map(({ key }) => key)).toEqual(['shown', 'secret']);
    expect(activiti.toModel(data)).toEqual({ shown: 'a' });
    expect(sent(data)).toEqual({});
    expect(sent(data, { shown: 'x', secret: 'y', neither: 'z' })).toEqual({ secret: 'y' });
  });

  it('clears a value in the way that its type accepts', () => {
    const data = everyType();
    data.formProperties.push(
      ...task({ id: 'user', type: 'activitiUser', value: '7', enumValues: PEOPLE }).formProperties,
    );
    expect(sent(data, {})).toEqual({
      text: '',
      long: '',
      double: '',
      boolean: '',
      date: '',
      enum: null,
      user: null,
    });
  });

  it('keeps the digits of any long', () => {
    fc.assert(
      fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (long) => {
        const data = task({ id: 'n', type: 'long', value: String(long) });
        expect([sent(data).n, sent(data, { n: long }).n]).toEqual([String(long), String(long)]);
      }),
      { seed: 5 },
    );
  });

  it('refuses a value that the engine would reject or round', () => {
    const wrong = {
      long: [2 ** 53 + 2, 1.5, '9223372036854775808', 'x'],
      double: ['1,5', NaN],
      date: ['2023-02-29', '01/03/2024', '12345-01-01', new Date(NaN), NaN],
      string: [{}],
    };
    for (const [type, values] of Object.entries(wrong)) {
      for (const value of values) {
        const message = expectError('bad-form-data', () => sent(task({ id: 'n', type }), { n: value }));
        expect(message).toContain('formProperties[0] (n)');
      }
    }
  });

  it('writes a Date as the day and time that the form shows', () => {
    const data = task({ id: 'day', type: 'date' }, { id: 'at', type: 'date', datePattern: 'd.M.yyyy HH:mm' });
    const late = new Date(2024, 2, 1, 23, 30);
    expect(sent(data, { day: late, at: late })).toEqual({ day: '01/03/2024', at: '1.3.2024 23:30' });
    expect(sent(data, { day: new Date('2024-03-01'), at: late.toISOString() })).toEqual({
      day: '01/03/2024',
      at: '1.3.2024 23:30',
    });
  });

  it('keeps an offset, and gives the local one to a time without', () => {
    const value = '2024-03-01T09:30:00+05:30';
    const data = task({ id: 'at', type: 'date', datePattern: "yyyy-MM-dd'T'HH:mm:ssXXX", value });
    expect(sent(data).at).toBe(value);
    expect(new Date(sent(data, { at: '2024-07-01T09:30' }).at!)).toEqual(new Date(2024, 6, 1, 9, 30));
  });

  it('reads a date that came in ISO form, and sends it in its pattern', () => {
    expect(sent(task({ id: 'day', type: 'date', value: '2024-03-01T00:00:00.000+0100' }))).toEqual({
      day: '01/03/2024',
    });
  });

  it('says where the form data is malformed', () => {
    const fault = (data) => expectError('bad-form-data', () => activiti.toModel(data));
    expect(fault(undefined)).toContain('at formProperties:');
    expect(fault({ formProperties: [{ id: 'a' }, null] })).toContain('formProperties[1]');
    expect(fault(task({ id: 'a', enumValues: [null as never] }))).toContain('formProperties[0].enumValues');
    expect(expectError('bad-form-data', () => activiti.toSubmission({ formProperties: [] }, {}))).toContain(
      'taskId',
    );
  });
});
