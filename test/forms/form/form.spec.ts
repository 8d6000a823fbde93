import { render, until, user } from '../../support';
import { retype } from '../../controls/field/fixtures';
import { control, labels, messages, pick, renderForm } from './fixtures';

describe('jn-form', () => {
  describe('and its model', () => {
    it('writes nested keys in place, and leaves other properties alone', async () => {
      const model = { id: 7, home: { zip: 1 } };
      const view = renderForm(
        [{ key: 'home.city' }, { key: 'work', fields: [{ key: 'a.b' }] }, { key: ['x.y'] }],
        model,
      );
      for (const label of ['city', 'b', 'x.y']) await retype(control(view, label), 'v');
      expect<object>(model).toEqual({
        id: 7,
        home: { zip: 1, city: 'v' },
        work: { a: { b: 'v' } },
        'x.y': 'v',
      });
    });

    it('gives each model its own copy of the defaults, where it has no value', () => {
      const fields = [
        { key: 'a', default: 'x' },
        { key: 'b', type: 'json', default: [1] },
      ];
      const view = renderForm(fields, { a: '' });
      expect(view.scope.model).toEqual({ a: '', b: [1] });
      expect(view.scope.model.b).not.toBe(fields[1].default);
      for (const model of [{}, undefined, null]) {
        view.set({ model });
        expect([view.scope.model, view.scope.form.$pristine]).toEqual([{ a: 'x', b: [1] }, true]);
      }
    });

    // Pitfall: `ng-model="name"`, with no dot, on one of our controls
    it('creates a missing model in the caller’s scope, and lets a template write there', async () => {
      const view = render(
        `<jn-form fields="[{key: 'a'}, {key: 'b'}]" model="data">
          <input jn-template="field:b" id="b" ng-model="name">
        </jn-form>`,
      );
      expect(view.scope.data).toBeUndefined();
      await retype('[name=a]', 'xy');
      await retype('#b', 'Ada');
      expect([view.scope.data, view.scope.name]).toEqual([{ a: 'xy' }, 'Ada']);
    });

    it('edits only the model that replaced another', async () => {
      const old = { a: 'old' };
      const view = renderForm([{ key: 'a' }], old);
      view.set({ model: { a: 'new' } });
      expect(control(view, 'a').value).toBe('new');
      await retype('[name=a]', 'x');
      expect([old, view.scope.model]).toEqual([{ a: 'old' }, { a: 'x' }]);
    });

    it('shows a frozen model from frozen definitions', () => {
      const fields = Object.freeze([{ key: 'a' }, { key: 'b', default: 1 }].map(Object.freeze));
      expect(control(renderForm(fields, Object.freeze({ a: 'x' })), 'a').value).toBe('x');
    });

    it('tells of a person’s changes only, and shows what the handler makes of them', async () => {
      const heard: unknown[] = [];
      const changed = (key, value, model) => {
        heard.push([key, value]);
        Object.assign(model, { a: model.a.toUpperCase(), b: 'x' });
      };
      const view = renderForm(
        [
          { key: 'a', default: '' },
          { key: 'b', options: ['x', 'y'], default: 'x' },
        ],
        {},
        {
          attrs: 'on-change="changed($key, $value, $model)"',
          values: { changed },
        },
      );
      await retype('[name=a]', 'q');
      await pick(control(view, 'b'), 'y');
      expect(heard).toEqual([
        ['a', 'q'],
        ['b', 'y'],
      ]);
      expect([control(view, 'a').value, control(view, 'b').value]).toEqual(['Q', 'x']);
    });
  });

  describe('and its list', () => {
    it('keeps the text and the focus while fields come, move and go', async () => {
      const view = renderForm(undefined);
      view.set({
        fields: [
          { key: 'a', type: 'json' },
          { key: 'b', required: true },
        ],
      });
      await retype('[name=a]', '[1');
      view.apply(() => view.scope.fields.reverse());
      view.set({ fields: { version: 1, fields: [{ key: 'c' }, { key: 'a', type: 'json', label: 'A' }] } });
      await user.type(']');
      expect([labels(view), view.scope.model, view.scope.form.$valid]).toEqual([
        ['c', 'A'],
        { a: [1] },
        true,
      ]);
    });

    it('follows a definition that changes in place', () => {
      const [field, item] = [{ key: 'a' }, {}];
      const view = renderForm([field, { key: 'r', type: 'repeat', item }], { a: 'x', b: 'y', r: [1] });
      const change = (part) => view.apply(() => Object.assign(field, part));
      change({ label: 'A', minLength: 2 });
      expect([control(view, 'A').value, view.scope.form.$valid]).toEqual(['x', false]);
      change({ key: 'b', minLength: undefined });
      expect([control(view, 'A').value, view.scope.form.$valid]).toEqual(['y', true]);
      change({ options: ['y'] });
      view.apply(() => Object.assign(item, { type: 'number' }));
      expect([control(view, 'A').type, control(view, 'r 1').role]).toEqual(['select-one', 'spinbutton']);
    });

    it('shows markup and expressions as typed', async () => {
      const text = '{{1+1}}<b>"\'';
      const field = {
        key: text,
        hint: text,
        placeholder: text,
        required: true,
        messages: { required: text },
      };
      const view = renderForm([
        field,
        { key: 'r', type: 'repeat', label: text, fields: [] },
        { key: 's', type: 'radio', options: [text] },
      ]);
      await user.click('#save');
      expect([
        labels(view)[0],
        view.text('.jn-hint'),
        view.text('legend'),
        view.text('.jn-choices'),
        ...messages(view),
      ]).toEqual(Array(5).fill(text));
      await user.type(text);
      expect([view.scope.model, view.findAll('b')]).toEqual([{ [text]: text }, []]);
    });

    it('keeps keys away from prototypes and from the form’s own workings', async () => {
      const keys = ['constructor', 'hasOwnProperty', '$valid', 'elements', 'toString.x', ['__proto__', 'y']];
      const view = renderForm(keys.map((key) => ({ key, required: true })));
      expect(
        view
          .findAll('input')
          .map((input) => (input as HTMLInputElement).value)
          .join(''),
      ).toBe('');
      for (const input of view.findAll('input')) await retype(input, 'v');
      await user.click('#save');
      expect([view.scope.saved, {}['y'], Object.prototype.toString['x']]).toEqual([1, undefined, undefined]);
      expect(Object.keys(view.scope.model).length).toBe(6);
    });
  });

  describe('and its surroundings', () => {
    // Pitfall: One form component repeated twice inside a form
    it('gives two copies their own ids, names and radio groups', async () => {
      const people = [{}, {}];
      const fields = [{ key: 'name' }, { key: 'size', type: 'radio', options: ['S'] }];
      const view = render(
        '<form><jn-form ng-repeat="person in people track by $index" fields="fields" model="person"></jn-form></form>',
        { people, fields },
      );
      for (const [index, copy] of view.findAll('jn-form').entries()) {
        await user.click(copy.querySelector('label')!);
        await user.type(String(index));
        await user.click(copy.querySelector('[type=radio]')!);
      }
      expect(people).toEqual([
        { name: '0', size: 'S' },
        { name: '1', size: 'S' },
      ]);
      expect(view.findAll(':checked').length).toBe(2);
      expect(new Set(view.findAll('input').map((input) => input.getAttribute('name'))).size).toBe(4);
    });

    it('is quiet again after a reset', async () => {
      const view = renderForm([
        { key: 'a', required: true },
        { key: 'b', options: ['x'], required: true },
        { key: 'c', type: 'repeat', item: {}, required: true },
      ]);
      await retype('[name=a]', 'x');
      await user.click('#save');
      expect(messages(view).length).toBe(2);
      const { form } = view.scope;
      view.apply(() => {
        view.scope.model = {};
        form.$setPristine();
        form.$setUntouched();
      });
      expect([messages(view), view.texts('a'), form.$pristine, form.$invalid]).toEqual([[], [], true, true]);
    });

    it('shows a server’s errors at the fields that they name', async () => {
      const errors = { role: 'Not yours.', 'home.city': 'Unknown.' };
      const view = render(
        '<form jn-submit="$setErrors(errors)"><jn-form fields="fields" model="{}"></jn-form><button>Save</button></form>',
        { errors, fields: [{ key: 'role', options: ['a'] }, { key: 'home.city' }] },
      );
      await user.click('button');
      expect([messages(view), document.activeElement]).toEqual([
        Object.values(errors),
        control(view, 'role'),
      ]);
    });

    it('heeds ng-model-options around it', async () => {
      const view = renderForm(
        [{ key: 'a' }, { key: 'b', options: ['x'] }],
        {},
        {
          attrs: `ng-model-options="{updateOn: 'blur'}"`,
        },
      );
      await retype('[name=a]', 'x');
      expect(view.scope.model).toEqual({});
      await pick(control(view, 'b'), 'x');
      expect(view.scope.model).toEqual({ a: 'x', b: 'x' });
    });

    it('works in a dialog, each time that it opens', async () => {
      const view = render(
        `<jn-dialog open="open" label="Edit">
          <form jn-submit="$close()"><jn-form fields="fields" model="model"></jn-form></form>
        </jn-dialog>`,
        { fields: [{ key: 'a', required: true, whenHidden: 'clear' }], model: {} },
      );
      for (const text of ['x', 'y']) {
        view.set({ open: true });
        await until(() => document.activeElement?.matches('[name=a]'));
        await retype('[name=a]', text);
        await user.press('Enter');
        await until(() => !view.scope.open && !document.querySelector('[name=a]'));
        expect(view.scope.model).toEqual({ a: text });
      }
    });
  });
});
