import angular from 'angular';
import { deferred, render, settle, until } from '../../support';

function recorder(overrides = {}) {
  const log: string[] = [];
  const adapter = {
    log,
    api: undefined,
    create(element, options, api) {
      adapter.api = api;
      log.push(`create ${options?.size ?? element.textContent.trim()}`);
      return {};
    },
    update: (_, options) => log.push(`update ${options.size}`),
    destroy: () => log.push('destroy'),
    ...overrides,
  };
  return adapter;
}

async function show(adapter, more = '', values = {}) {
  const view = render(`<div jn-plugin="adapter" jn-plugin-options="options" ${more}></div>`, {
    adapter,
    options: { size: 1 },
    ...values,
  });
  await settle();
  return view;
}

describe('jn-plugin', () => {
  it('starts after repeated and fetched children have rendered', async () => {
    const adapter = recorder();
    const setup = (module) => module.component('latePart', { templateUrl: 'late.html' });
    render(
      '<div jn-plugin="adapter"><b ng-repeat="n in [1, 2]">{{n}}</b><late-part></late-part></div>',
      { adapter },
      { setup, templates: { 'late.html': '{{1 + 2}}' } },
    );
    await until(() => adapter.log.length);
    expect(adapter.log).toEqual(['create 123']);
  });

  it('updates once for options that are replaced or edited', async () => {
    const adapter = recorder();
    const view = await show(adapter);
    view.set({ options: { size: 2 } });
    view.apply((scope) => scope.options.size++);
    view.apply();
    expect(adapter.log).toEqual(['create 1', 'update 2', 'update 3']);
  });

  it('starts afresh when the adapter has no update', async () => {
    const adapter = recorder({ update: undefined });
    (await show(adapter)).set({ options: { size: 2 } });
    expect(adapter.log).toEqual(['create 1', 'destroy', 'create 2']);
  });

  it('waits for a late adapter, and never gives the old one options meant for the new', async () => {
    const [first, second] = [recorder(), recorder()];
    const view = await show(undefined);
    view.set({ adapter: first });
    view.set({ adapter: second, options: { size: 2 } });
    expect([first.log, second.log]).toEqual([['create 1', 'destroy'], ['create 2']]);
  });

  // Pitfall: A plugin's element removed without its scope, or the reverse
  for (const order of [
    ['element', 'scope'],
    ['scope', 'element'],
  ]) {
    it(`tears down once when the ${order[0]} goes first`, async () => {
      const adapter = recorder();
      const view = await show(adapter);
      const end = {
        element: () => angular.element(view.find('div')).remove(),
        scope: () => view.scope.$destroy(),
      };
      for (const part of order) {
        end[part]();
        expect(adapter.log).toEqual(['create 1', 'destroy']);
      }
    });
  }

  it('never starts if it goes first', async () => {
    const adapter = recorder();
    render('<div jn-plugin="adapter"></div>', { adapter }).destroy();
    await settle();
    expect(adapter.log).toEqual([]);
  });

  it('catches up with options edited while the library loads', async () => {
    const loading = deferred();
    const adapter = recorder({ create: () => loading.promise });
    (await show(adapter)).apply((scope) => (scope.options.size = 2));
    loading.resolve({});
    await settle();
    expect(adapter.log).toEqual(['update 2']);
  });

  for (const [outcome, log] of [
    ['resolve', ['destroy']],
    ['reject', []],
  ] as const) {
    it(`cleans up quietly when loading ends with ${outcome} after teardown`, async () => {
      const loading = deferred();
      const adapter = recorder({ create: () => loading.promise });
      (await show(adapter)).destroy();
      loading[outcome]({});
      await settle();
      expect(adapter.log).toEqual([...log]);
    });
  }

  // Pitfall: `ng-model="name"`, with no dot, on one of our controls
  it('binds ng-model both ways, and takes no echo for an edit', async () => {
    const adapter = recorder({
      render(_, value) {
        adapter.log.push(`render ${value}`);
        adapter.api.setValue('echo');
      },
    });
    const view = await show(adapter, 'ng-model="name"', { name: 'Ada' });
    view.set({ name: 'Grace' });
    expect(adapter.log).toEqual(['create 1', 'render Ada', 'render Grace']);
    expect(view.find('div')).toHaveClass('ng-pristine');
    adapter.api.setValue('Joan');
    adapter.api.touch();
    await settle();
    expect(view.scope.name).toBe('Joan');
    expect(view.find('div')).toHaveClass('ng-touched');
  });

  it('tells the adapter of ng-disabled', async () => {
    const setDisabled = jasmine.createSpy();
    (await show(recorder({ setDisabled }), 'ng-disabled="off"')).set({ off: true });
    expect(setDisabled.calls.allArgs().map(([, disabled]) => disabled)).toEqual([false, true]);
  });

  it('wraps callbacks with their this and result, and silences them after teardown', async () => {
    const adapter = recorder();
    const view = await show(adapter);
    const callback = adapter.api.wrap(function (n) {
      return this.base + n;
    });
    expect(callback.call({ base: 1 }, 2)).toBe(3);
    view.destroy();
    expect(callback.call({ base: 1 }, 2)).toBeUndefined();
  });

  it('refuses a name that is no adapter', async () => {
    expect((await show('nothing')).expectError('bad-adapter')).toContain('"nothing"');
  });
});

describe('jnDigest.wrap', () => {
  it('shows a change made outside a digest, inside one, or from a watcher', () => {
    const view = render('{{n}}', { n: 0 });
    const add = view.get('jnDigest').wrap((by) => (view.scope.n += by));
    expect(add(1)).toBe(1);
    expect(view.text()).toBe('1');
    view.apply(() => add(1));
    expect(view.text()).toBe('2');
    view.apply((scope) => scope.$watch(() => void (scope.n < 4 && add(1))));
    expect(view.text()).toBe('4');
  });

  it('reports what the callback throws, once, and still digests', () => {
    const view = render('{{n}}');
    view.get('jnDigest').wrap(() => {
      view.scope.n = 1;
      throw new Error('Broken');
    })();
    expect([view.errors().length, view.text()]).toEqual([1, '1']);
  });

  it('takes options that hold a filtered array', async () => {
    const sizes: number[] = [];
    const take = (_, { rows }) => sizes.push(rows.length);
    const view = render('<div jn-plugin="adapter" jn-plugin-options="{rows: (rows | filter:query)}"></div>', {
      adapter: { create: take, update: take },
      rows: ['oak', 'ash'],
      query: 'a',
    });
    await until(() => sizes.length);
    view.set({ query: 'oak' });
    expect(sizes).toEqual([2, 1]);
  });

  it('takes no edit from a library that reports its value when it is disabled', async () => {
    const adapter = recorder({ setDisabled: () => adapter.api.setValue('<p>Tidied</p>') });
    const view = await show(adapter, 'ng-model="text" ng-disabled="isOff"', { text: 'Plain' });
    view.set({ isOff: true });
    await settle();
    expect(view.scope.text).toBe('Plain');
  });
});
