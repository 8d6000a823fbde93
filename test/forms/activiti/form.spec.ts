import { render, renderExample, until, user, type View } from '../../support';
import { PEOPLE, sent, task } from './fixtures';

function taskForm(data, overrides?: object, inside = '') {
  const view = render(`<form name="form"><jn-form fields="fields" model="model">${inside}</jn-form></form>`);
  const service = view.get('jnActiviti');
  view.set({ fields: service.toFields(data, overrides), model: service.toModel(data) });
  return view;
}

const controls = (view: View) => view.findAll<HTMLInputElement>('jn-form :is(input, select, textarea)');

async function retype(input: HTMLElement, text: string) {
  await user.click(input);
  await user.press('Control+a');
  await user.type(text);
}

describe('an Activiti task in <jn-form>', () => {
  it('gives each property a labelled control with its value', () => {
    const view = taskForm(
      task(
        { id: 'a', name: '<i>{{1+1}}</i>', value: 'x' },
        { id: 'b', value: 'one\ntwo' },
        { id: 'c', type: 'double', value: '2.5' },
        { id: 'd', type: 'date', value: '01/03/2024' },
        { id: 'e', type: 'date', datePattern: 'dd-MM-yyyy HH:mm', value: '01-03-2024 09:30' },
        { id: 'f', type: 'date', datePattern: 'HH:mm', value: '09:30' },
        { id: 'g', type: 'activitiUser', value: '7', enumValues: PEOPLE },
        { id: 'h', type: 'signature', value: 'y' },
      ),
    );
    expect(controls(view).map(({ labels, type, value }) => [labels![0].textContent, type, value])).toEqual([
      ['<i>{{1+1}}</i>', 'text', 'x'],
      ['b', 'textarea', 'one\ntwo'],
      ['c', 'text', '2.5'],
      ['d', 'date', '2024-03-01'],
      ['e', 'datetime-local', '2024-03-01T09:30'],
      ['f', 'time', '09:30'],
      ['g', 'select-one', '7'],
      ['h', 'text', 'y'],
    ]);
    expect(view.texts('option').filter(Boolean)).toEqual(['Team lead', '<b>{{1+1}}</b>']);
  });

  it('submits what a person enters, as text', async () => {
    const data = task(
      { id: 'reason', required: true },
      { id: 'rate', type: 'double' },
      { id: 'paid', type: 'boolean' },
      { id: 'boss', type: 'enum', enumValues: PEOPLE },
      { id: 'start', type: 'date', datePattern: 'd MMM yyyy' },
    );
    const view = taskForm(data);
    expect(view.scope.form.$valid).toBeFalse();
    await retype(controls(view)[0], 'Rest');
    await user.press('Tab');
    await user.type('1.25');
    await user.press('Tab', ' ', 'Tab', 'ArrowDown', 'Tab');
    await user.type('03032024');
    expect(view.scope.form.$valid).toBeTrue();
    expect(sent(data, view.scope.model)).toEqual({
      reason: 'Rest',
      rate: '1.25',
      paid: 'true',
      boss: 'lead',
      start: '3 Mar 2024',
    });
  });

  it('is not held up by a required property that is not writable, or by an unticked box', () => {
    const data = task(
      { id: 'id', required: true, writable: false },
      { id: 'approved', type: 'boolean', required: true },
    );
    const view = taskForm(data);
    expect(controls(view).map(({ disabled }) => disabled)).toEqual([true, false]);
    expect(view.scope.form.$valid).toBeTrue();
    expect(sent(data, view.scope.model)).toEqual({ approved: 'false' });
  });

  it('keeps the digits of a long beyond 2^53, and refuses one beyond 64 bits', async () => {
    const data = task({ id: 'n', type: 'long', value: '9007199254740993' });
    const view = taskForm(data);
    const [input] = controls(view);
    expect(input.value).toBe('9007199254740993');
    await retype(input, '9223372036854775807');
    expect(sent(data, view.scope.model)).toEqual({ n: '9223372036854775807' });
    for (const text of ['9223372036854775808', '1.5']) {
      await retype(input, text);
      expect([input.value, view.scope.form.$valid]).toEqual([text, false]);
    }
  });

  it('takes any id as a plain name', async () => {
    const ids = ['a.b', 'a', '__proto__', 'constructor', 'hasOwnProperty', '$valid', 'x[0] y', 'größe'];
    const data = task(...ids.map((id) => ({ id, value: id === 'constructor' ? null : 'v', required: true })));
    const view = taskForm(data);
    for (const [index, input] of controls(view).entries()) await retype(input, String(index));
    expect(Object.entries(sent(data, view.scope.model))).toEqual(ids.map((id, index) => [id, String(index)]));
    expect(Object.getPrototypeOf(view.scope.model)).toBe(Object.prototype);
    expect(view.scope.form.$valid).toBeTrue();
  });

  it('lets a template replace the control of an id with a dot', async () => {
    const data = task({ id: 'a.b', value: 'x' }, { id: 'c' });
    const view = taskForm(data, {}, '<textarea jn-template="field:a.b" ng-model="$field.value"></textarea>');
    await retype(view.find('textarea'), 'y');
    expect(sent(data, view.scope.model)).toEqual({ 'a.b': 'y' });
  });

  it('keeps a field and an outside variable equal, both ways', async () => {
    let outside: unknown = 'first';
    const data = task({ id: 'note', value: 'from the engine' });
    const view = taskForm(data, {
      note: { bind: { get: () => outside, set: (value) => (outside = value) } },
    });
    const [input] = controls(view);
    expect(input.value).toBe('first');
    await retype(input, 'typed');
    expect(outside).toBe('typed');
    view.apply(() => (outside = 'set'));
    expect([input.value, sent(data, view.scope.model).note]).toEqual(['set', 'set']);
  });

  it('completes the task of the example', async () => {
    const view = renderExample('activiti/task');
    await until(() => controls(view).length);
    await user.click('[type=range]');
    await user.press('End', 'Tab');
    await user.type('Rest');
    await user.click('p > button');
    await user.click('[type=submit]');
    await until(() => view.findAll('pre').length);
    expect(JSON.parse(view.text('pre')).properties).toEqual([
      { id: 'start', value: '03/08/2026' },
      { id: 'days', value: '20' },
      { id: 'reason', value: 'Rest' },
      { id: 'paid', value: 'true' },
      { id: 'approver', value: 'finance' },
    ]);
  });
});
