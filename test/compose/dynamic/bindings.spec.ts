import { render, user } from '../../support';
import { renderDynamic } from './fixtures';

describe('jn-bindings', () => {
  const fromObject = '<div jn-dynamic="type" jn-bindings="inputs"></div>';

  it('keeps the values of a literal live, without starting again', () => {
    const { view, log } = renderDynamic(`<div jn-dynamic="'note-card'" jn-bindings="{value: n}"></div>`);
    view.set({ n: 1 });
    view.set({ n: 2 });
    expect(view.text()).toBe('note 2');
    expect(log).toEqual(['start note']);
  });

  it('settles on a literal that holds another', () => {
    const { view } = renderDynamic(`<div jn-dynamic="'note-card'" jn-bindings="{value: [n]}"></div>`, {
      n: 1,
    });
    view.set({ n: 2 });
    expect(view.text()).toBe('note [2]');
  });

  it('follows an object that arrives late, changes in place, loses a key and is replaced', () => {
    const { view, log } = renderDynamic(fromObject, { type: 'note-card' });
    view.set({ inputs: { value: 1 } });
    expect(view.text()).toBe('note 1');
    view.apply(() => (view.scope.inputs.value = 2));
    expect(view.text()).toBe('note 2');
    view.apply(() => delete view.scope.inputs.value);
    expect(view.text()).toBe('note');
    view.set({ inputs: { value: 3 } });
    expect(view.text()).toBe('note 3');
    expect(log).toEqual(['start note']);
  });

  it('hands the locals to a function, and writes a two-way binding back', async () => {
    const inputs = { heading: 'Votes', count: 1, onPick: jasmine.createSpy() };
    const { view } = renderDynamic(fromObject, { type: 'pick-card', inputs });
    await user.click('button');
    expect(inputs.onPick).toHaveBeenCalledOnceWith({ $value: 7 });
    expect(inputs.count).toBe(2);
    expect(view.text()).toBe('Votes 2');
  });

  it('shows markup in a value as typed', () => {
    const { view } = renderDynamic(fromObject, { type: 'pick-card', inputs: { heading: '<b>{{1+1}}</b>' } });
    expect(view.text()).toBe('<b>{{1+1}}</b>');
  });

  it('changes the name and the keys together', () => {
    const { view } = renderDynamic(fromObject, { type: 'note-card', inputs: { value: 1 } });
    view.set({ type: 'pick-card', inputs: { heading: 'Pick' } });
    expect(view.text()).toBe('Pick');
  });

  it('sees a value that the target changes as it starts', () => {
    const setup = (module) =>
      module.component('readyCard', {
        bindings: { value: '<', onReady: '&' },
        template: '{{$ctrl.value}}',
        controller: class {
          $onInit(this: any) {
            this.onReady();
          }
        },
      });
    const { view } = renderDynamic(
      `<div jn-dynamic="'ready-card'" jn-bindings="{value: vm.n}" on-ready="vm.n = 2"></div>`,
      { vm: { n: 1 } },
      { setup },
    );
    expect(view.text()).toBe('2');
  });

  describe('given names and keys from a server', () => {
    const refusals: [string, unknown, unknown?][] = [
      ['unknown-directive', 'no-such-card'],
      ['unknown-directive', 'note-card count-links'],
      ['unknown-directive', '<b>{{1+1}}</b>'],
      ['unknown-directive', 'constructor'],
      ['unknown-directive', { name: 'note-card' }],
      ['built-in-directive', 'ng-include'],
      ['built-in-directive', 'ngInit'],
      ['built-in-directive', 'script'],
      ['undeclared-binding', 'note-card', { 'count-links': '' }],
      ['undeclared-binding', 'note-card', JSON.parse('{"__proto__": {"admin": true}}')],
      ['bad-bindings', 'note-card', 'value'],
      ['bad-bindings', 'pick-card', { onPick: 'save()' }],
    ];
    for (const [code, type, inputs] of refusals) {
      it(`refuses ${JSON.stringify([type, inputs])} with ${code}, and recovers`, () => {
        const { view, log } = renderDynamic(fromObject, { type, inputs });
        expect(view.expectError(code)).toContain('<div jn-dynamic="type"');
        expect([view.text(), log]).toEqual(['', []]);
        view.set({ type: 'note-card', inputs: { value: 1 } });
        expect(view.text()).toBe('note 1');
      });
    }

    it('reports a bad name once when the bindings change with it', () => {
      const { view } = renderDynamic(fromObject, { type: 'note-card', inputs: { value: 1 } });
      view.set({ type: 'no-such-card', inputs: { value: 2 } });
      expect(view.errors()).toEqual([jasmine.stringContaining('"no-such-card"')]);
      expect(view.text()).toBe('');
    });

    it('runs only the names in jn-allow', () => {
      const { view, log } = renderDynamic(`<div jn-dynamic="type" jn-allow="['note-card']"></div>`, {
        type: 'noteCard',
      });
      view.set({ type: 'stat-card' });
      expect(view.expectError('directive-not-allowed')).toContain('"stat-card"');
      expect(log).toEqual(['start note', 'end note']);
    });

    it('waits for an allow list that arrives late, and follows it', () => {
      const { view } = renderDynamic(`<div jn-dynamic="'note-card'" jn-allow="allowed"></div>`);
      expect(view.text()).toBe('');
      view.set({ allowed: ['note-card'] });
      expect(view.text()).toBe('note');
      view.apply(() => view.scope.allowed.pop());
      view.expectError('directive-not-allowed');
      expect(view.text()).toBe('');
    });
  });

  it('supplies a text under the interpolation symbols [[ ]]', () => {
    const setup = (module) =>
      module
        .config(['$interpolateProvider', (provider) => void provider.startSymbol('[[').endSymbol(']]')])
        .component('nameTag', { bindings: { name: '@' }, template: '[[$ctrl.name]]' });
    const view = render(`<div jn-dynamic="'nameTag'" jn-bindings="{name: 'Ada'}"></div>`, {}, { setup });
    expect(view.text()).toBe('Ada');
  });
});
