import { deferred, settle, until, user } from '../../support';
import { retype } from '../../controls/field/fixtures';
import { button, control, optionsOf, pick, renderForm } from './fixtures';

function renderCities(model = {}, city = {}, attrs = '') {
  const asked: { country; query; signal; resolve; reject }[] = [];
  const cities = ({ holder, query, signal }) => {
    const reply = deferred();
    asked.push({ country: holder.country, query, signal, ...reply });
    return reply.promise;
  };
  const view = renderForm(
    [
      { key: 'country', options: ['France', 'Italy', 'Spain'] },
      { key: 'city', options: 'cities', dependsOn: ['country'], ...city },
    ],
    model,
    { attrs: `sources="{cities: cities}" ${attrs}`, values: { cities } },
  );
  const answer = async (index: number, reply) => {
    asked.at(index)!.resolve(reply);
    await settle();
  };
  return { view, asked, answer };
}

describe('the options of a jn-form field', () => {
  it('takes plain values, pairs and records, and follows changes in place', () => {
    const options = ['a', { value: 2, label: 'Two' }, { id: 3, name: 'Three' }];
    const view = renderForm([{ key: 'x', options }], { x: 3 });
    expect([optionsOf(control(view, 'x')), control(view, 'x').value]).toEqual([
      ['', 'a', 'Two', 'Three'],
      '3',
    ]);
    view.apply(() => options.shift());
    view.apply(() => Object.assign(options[0], { label: 'Deux' }));
    expect([optionsOf(control(view, 'x')), control(view, 'x').value]).toEqual([['', 'Deux', 'Three'], '3']);
  });

  it('shows a value that no option has, and keeps it', async () => {
    const { view, answer } = renderCities({ country: 'France', city: 'Lutetia' });
    expect(view.text('.jn-status')).toBe('Loading…');
    await answer(0, ['Paris']);
    expect([optionsOf(control(view, 'city')), view.scope.model.city]).toEqual([
      ['', 'Paris', 'Lutetia'],
      'Lutetia',
    ]);
  });

  it('loads them only when the field shows', async () => {
    const { view, asked } = renderCities({}, { shown: { field: 'country' } });
    expect(asked.length).toBe(0);
    await pick(control(view, 'country'), 'I');
    expect(asked.map(({ country }) => country)).toEqual(['Italy']);
  });

  it('heeds only the latest reply, and none after the end', async () => {
    const { view, asked, answer } = renderCities({ country: 'France', city: 'Paris' });
    await pick(control(view, 'country'), 'I');
    await answer(1, { data: ['Rome'], status: 200, headers: () => '' });
    await answer(0, ['Paris']);
    expect([optionsOf(control(view, 'city')), view.scope.model]).toEqual([
      ['', 'Rome'],
      { country: 'Italy' },
    ]);
    await pick(control(view, 'country'), 'S');
    view.destroy();
    await answer(2, ['Madrid']);
    expect(asked.map(({ signal }) => signal.aborted)).toEqual([true, false, true]);
  });

  it('never submits the city of the country before', async () => {
    const { view, answer } = renderCities({ country: 'France', city: 'Paris' });
    await answer(0, ['Paris']);
    await pick(control(view, 'country'), 'I');
    await user.click('#save');
    expect([optionsOf(control(view, 'city')), view.scope.saved]).toEqual([[''], 0]);
    await answer(1, ['Rome']);
    expect([view.scope.model, view.scope.saved]).toEqual([{ country: 'Italy' }, 1]);
  });

  it('keeps what is still offered', async () => {
    const { view, answer } = renderCities({ city: ['Nice', 'Paris'] }, { type: 'multiselect' });
    await pick(control(view, 'country'), 'I');
    await answer(1, ['Nice', 'Rome']);
    expect(view.scope.model.city).toEqual(['Nice']);
  });

  it('drops nothing from another model', async () => {
    const { view, answer } = renderCities({ city: 'Paris' });
    await pick(control(view, 'country'), 'F');
    view.set({ model: { country: 'Italy', city: 'Ostia' } });
    await answer(-1, ['Rome']);
    expect([view.scope.model.city, view.scope.form.$valid]).toEqual(['Ostia', true]);
  });

  it('offers another try after a failure, and holds a doubtful choice back until then', async () => {
    const { view, asked, answer } = renderCities({ country: 'France', city: 'Paris' });
    await pick(control(view, 'country'), 'I');
    asked[1].reject(new Error('down'));
    await until(() => button(view, 'Try again'));
    expect(view.scope.form.$valid).toBe(false);
    await user.click(button(view, 'Try again'));
    await answer(2, ['Rome']);
    expect([optionsOf(control(view, 'city')), view.scope.form.$valid]).toEqual([['', 'Rome'], true]);
  });

  it('takes a function that answers at once', async () => {
    const view = renderForm([
      { key: 'n' },
      { key: 'x', dependsOn: ['/n'], options: ({ model }) => [...(model.n ?? '')] },
    ]);
    await retype('[name=n]', 'ab');
    expect(optionsOf(control(view, 'x'))).toEqual(['', 'a', 'b']);
  });

  it('offers an option only while its condition holds', async () => {
    const options = ['tea', { value: 'wine', shown: { field: 'adult' } }];
    const view = renderForm(
      [
        { key: 'adult', type: 'checkbox' },
        { key: 'x', options },
      ],
      { adult: true, x: 'wine' },
    );
    await user.click('[name=adult]');
    expect([optionsOf(control(view, 'x')), view.scope.model]).toEqual([['', 'tea'], { adult: false }]);
  });

  it('asks a suggest field’s source for what is typed, and empties it when the country changes', async () => {
    const { view, asked, answer } = renderCities({}, { type: 'suggest' });
    await retype('[name=city]', 'Pa');
    await until(() => asked.at(-1)?.query === 'Pa');
    await answer(-1, [{ id: 75, name: 'Paris' }]);
    await user.press('ArrowDown', 'Enter');
    expect(view.scope.model).toEqual({ city: 75 });
    await pick(control(view, 'country'), 'I');
    expect([view.scope.model, control(view, 'city').value]).toEqual([{ country: 'Italy' }, '']);
  });

  it('loads the labels for the read-only view', async () => {
    const { view, answer } = renderCities({ city: 75 }, { type: 'suggest' }, 'readonly');
    await answer(0, [{ id: 75, name: 'Paris' }]);
    expect(view.texts('.jn-form-value')).toEqual(['—', 'Paris']);
  });

  it('doubts a kept choice whose country changed while it was hidden', async () => {
    const { view, answer } = renderCities(
      { country: 'France', city: 'Paris' },
      { shown: { field: 'country' } },
    );
    control(view, 'country').focus();
    await user.press('Home', 'End');
    await answer(-1, ['Madrid']);
    expect(view.scope.model).toEqual({ country: 'Spain' });
  });

  it('searches by a function that answers at once, starting from a stored value', async () => {
    const all = [
      { id: 1, name: 'Rome' },
      { id: 2, name: 'Paris' },
    ];
    const options = ({ query }) => all.filter(({ name }) => name.includes(query));
    const view = renderForm([{ key: 'x', type: 'suggest', options }], { x: 1 });
    await until(() => control(view, 'x').value === 'Rome');
    await retype('[name=x]', 'zz');
    await retype('[name=x]', 'Pa');
    await until(() => view.texts('[role=option]').join() === 'Paris');
    await user.press('ArrowDown', 'Enter');
    expect(view.scope.model).toEqual({ x: 2 });
  });

  it('waits for sources that come late, and reads $q as it does a native promise', () => {
    const view = renderForm([{ key: 'x', options: 'all' }], {}, { attrs: 'sources="sources"' });
    view.set({ sources: { all: () => view.get('$q').resolve(['a']) } });
    expect(optionsOf(control(view, 'x'))).toEqual(['', 'a']);
  });
});
