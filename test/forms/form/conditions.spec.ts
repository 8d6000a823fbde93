import { user } from '../../support';
import { retype } from '../../controls/field/fixtures';
import { control, labels, renderForm } from './fixtures';

const TOGGLE = { key: 'on', type: 'checkbox' };
const shown = { field: 'on' };

describe('conditions in a jn-form', () => {
  for (const [condition, yes, no] of [
    [{ field: 'a' }, 0, ''],
    [{ field: 'a', equals: 'x' }, 'x', 'y'],
    [{ field: 'a', equals: false }, undefined, true],
    [{ field: 'a', notEquals: 'x' }, undefined, 'x'],
    [{ field: 'a', in: [1, 2] }, [2, 3], 3],
    [{ field: 'a', greaterThan: 1, lessThan: 3 }, 2, 3],
    [{ field: 'a.b' }, { b: 1 }, null],
    [{ all: [{ field: 'a' }, { not: { field: 'a', equals: 2 } }] }, 1, 2],
    [{ any: [false, { field: '/a' }] }, 1, null],
    [(model) => model.a > 1, 2, 1],
  ]) {
    it(`shows, requires and disables by ${JSON.stringify(condition) ?? 'a function'}`, () => {
      const view = renderForm(
        ['shown', 'required', 'disabled'].map((key) => ({ key, [key]: condition })),
        { a: yes },
      );
      const state = () => [
        labels(view).includes('shown'),
        view.scope.form.$invalid,
        control(view, 'disabled').disabled,
      ];
      expect(state()).toEqual([true, true, true]);
      view.apply(() => (view.scope.model.a = no));
      expect(state()).toEqual([false, false, false]);
    });
  }

  // Pitfall: A conditional field filled, then hidden
  for (const [attrs, whenHidden, after] of [
    ['', undefined, 'x'],
    ['', 'clear', undefined],
    ['when-hidden="clear"', undefined, undefined],
    ['when-hidden="clear"', 'keep', 'x'],
  ]) {
    it(`leaves ${after} in a hidden field with <${attrs}> and ${whenHidden}`, async () => {
      const view = renderForm(
        [TOGGLE, { key: 'a', shown, whenHidden, required: true }],
        { on: true },
        { attrs },
      );
      await retype('[name=a]', 'x');
      await user.click('[name=on]');
      expect([view.scope.model.a, view.scope.form.$valid, labels(view)]).toEqual([after, true, ['on']]);
      await user.click('[name=on]');
      expect(control(view, 'a').value).toBe(after ?? '');
    });
  }

  // Pitfall: A conditional field filled, then hidden
  it('clears nothing when the model is replaced, the field is dropped or the view ends', () => {
    const [first, second, third] = [true, false, true].map((on) => ({ on, a: 'x', b: 'y' }));
    const fields = [
      { key: 'a', shown },
      { key: 'b', shown },
    ];
    const view = renderForm(fields, first, { attrs: 'when-hidden="clear"' });
    view.set({ model: second });
    view.set({ model: third });
    view.apply(() => fields.pop());
    view.destroy();
    expect([first, second, third].map(({ a, b }) => a + b)).toEqual(['xy', 'xy', 'xy']);
  });

  it('clears when the caller answers each edit with a copy', async () => {
    const view = renderForm(
      [TOGGLE, { key: 'a', shown }],
      { on: true, a: 'x' },
      {
        attrs: 'when-hidden="clear" on-change="model = copy($model)"',
        values: { copy: (model) => ({ ...model }) },
      },
    );
    await user.click('[name=on]');
    expect(view.scope.model).toEqual({ on: false });
  });

  it('lets a field’s own policy outrank its hidden group’s', async () => {
    const inner = (whenHidden) => [{ key: 'a' }, { key: 'b', whenHidden }];
    const view = renderForm(
      [
        TOGGLE,
        { key: 'kept', shown, fields: inner('clear') },
        { key: 'cleared', shown, whenHidden: 'clear', fields: inner('keep') },
        { key: 'gone', shown, whenHidden: 'clear', fields: inner(undefined) },
      ],
      { on: true, kept: { a: 1, b: 2 }, cleared: { a: 1, b: 2 }, gone: { a: 1 } },
    );
    await user.click('[name=on]');
    expect(view.scope.model).toEqual({ on: false, kept: { a: 1 }, cleared: { b: 2 } });
  });

  it('gives a default each time a cleared field shows, and clears down a chain', async () => {
    const view = renderForm(
      [{ key: 'b', default: 2, shown: { field: 'a' } }, { key: 'a', default: 1, shown }, TOGGLE],
      {},
      { attrs: 'when-hidden="clear"' },
    );
    for (const expected of [{ on: true, a: 1, b: 2 }, { on: false }, { on: true, a: 1, b: 2 }]) {
      await user.click('[name=on]');
      expect(view.scope.model).toEqual(expected);
    }
  });

  it('reports a function that throws, and shows the other fields', () => {
    const view = renderForm([{ key: 'a', shown: (model) => model.absent.b }, { key: 'b' }]);
    expect(view.errors()[0]).toContain('undefined');
    expect(labels(view)).toEqual(['b']);
  });
});
