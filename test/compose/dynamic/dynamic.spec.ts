import { settle, until, user } from '../../support';
import { renderDynamic } from './fixtures';

const PLACES = {
  alone: (markup) => markup,
  'in a row': (markup) => `<div ng-repeat="row in [1]">${markup}</div>`,
};

for (const [place, wrap] of Object.entries(PLACES)) {
  describe(`jn-dynamic, ${place}`, () => {
    const card = wrap('<div jn-dynamic="type" value="n" title="at {{n}}"></div>');

    it('shows a component named in kebab or camel case, with live attributes', () => {
      const { view } = renderDynamic(card, { type: 'note-card', n: 1 });
      expect(view.text('note-card')).toBe('note 1');
      view.set({ type: 'statCard' });
      view.set({ n: 2 });
      expect(view.text()).toBe('stat 2');
      expect(view.find('stat-card').title).toBe('at 2');
    });

    it('destroys the old component before it starts the new one, and the last once', () => {
      const { view, log } = renderDynamic(card, { type: 'note-card' });
      view.set({ type: 'stat-card' });
      view.destroy();
      expect(log).toEqual(['start note', 'end note', 'start stat', 'end stat']);
    });

    it('shows nothing while the name is empty', () => {
      const { view } = renderDynamic(card, { n: 1 });
      const idle = view.watchers();
      for (const type of ['', null, undefined, false]) {
        view.set({ type: 'note-card' });
        expect(view.text()).toBe('note 1');
        view.set({ type });
        expect(view.text()).toBe('');
        expect(view.watchers()).toBe(idle);
      }
    });

    // Pitfall: Compiled markup swapped 100 times
    it('tears down once per swap, and gathers no watchers or scopes', () => {
      const { view, log } = renderDynamic(card, { type: 'note-card' });
      const counts = () => [
        view.watchers(),
        view.scopes(),
        view.scope.$$watchersCount,
        view.scope.$$listenerCount.$destroy,
      ];
      const before = counts();
      for (let swap = 0; swap < 100; swap++) view.set({ type: swap % 2 ? 'note-card' : 'stat-card' });
      expect(log.filter((entry) => entry.startsWith('end')).length).toBe(100);
      expect(counts()).toEqual(before);
    });

    it('keeps the other bindings around it alive through a swap', () => {
      const { view } = renderDynamic(
        wrap('<b>{{n}}</b><div jn-dynamic="a" value="::n"></div><div jn-dynamic="b" value="n"></div>'),
        { a: 'note-card', b: 'note-card', n: 1 },
      );
      view.set({ a: 'stat-card', n: 2 });
      view.set({ n: 3 });
      expect(view.texts('b, stat-card, note-card')).toEqual(['3', 'stat 2', 'note 3']);
    });

    it('stops the $doCheck and the scope of a component that it swaps away', () => {
      const [check, end] = [jasmine.createSpy(), jasmine.createSpy()];
      function controller($scope) {
        this.$doCheck = check;
        $scope.$on('$destroy', end);
      }
      const setup = (module) => module.component('busyCard', { controller: ['$scope', controller] });
      const { view } = renderDynamic(card, { type: 'busy-card' }, { setup });
      view.set({ type: 'note-card' });
      check.calls.reset();
      view.apply();
      expect([check.calls.count(), end.calls.count()]).toEqual([0, 1]);
      view.set({ type: 'busy-card' });
      view.destroy();
      expect(end).toHaveBeenCalledTimes(2);
    });

    it('passes text, two-way and callback attributes', async () => {
      const vm = { count: 1, save: jasmine.createSpy() };
      const { view } = renderDynamic(
        wrap(
          `<div jn-dynamic="'pick-card'" heading="{{h}}" count="vm.count" on-pick="vm.save($value)"></div>`,
        ),
        { vm, h: '<b>{{1+1}}</b>' },
      );
      await user.click('button');
      expect(view.text()).toBe('<b>{{1+1}}</b> 2');
      expect(vm.count).toBe(2);
      expect(vm.save).toHaveBeenCalledOnceWith(7);
    });

    it('shows a component with a templateUrl, and swaps it away', async () => {
      const { view } = renderDynamic(card, { type: 'late-card', n: 1 });
      await until(() => view.text() === 'late 1');
      view.set({ type: 'note-card' });
      expect(view.text()).toBe('note 1');
    });

    it('ends the watchers of the other directives on its element', async () => {
      const { view } = renderDynamic(
        wrap('<div jn-dynamic="type" ng-class="{on: true}" ng-show="shown"></div>'),
      );
      const idle = view.watchers();
      view.set({ type: 'note-card', shown: true });
      await until(() => view.find('note-card').classList.contains('on'));
      view.set({ type: '' });
      expect(view.watchers()).toBe(idle);
    });
  });
}

describe('jn-dynamic', () => {
  it('links each attribute and the content once', () => {
    const { view, log } = renderDynamic(
      `<div jn-dynamic="'frame-card'" count-links><i count-links>{{name}}</i></div>`,
      { name: 'Ada' },
    );
    expect(view.text()).toBe('[Ada]');
    expect(log).toEqual(['link', 'link']);
  });

  it('handles a click once after several swaps', async () => {
    const hit = jasmine.createSpy();
    const { view } = renderDynamic('<div jn-dynamic="type" ng-click="hit()"></div>', {
      type: 'note-card',
      hit,
    });
    view.set({ type: 'stat-card' });
    await user.click('stat-card');
    expect(hit).toHaveBeenCalledTimes(1);
  });

  // Pitfall: `ng-model="name"`, with no dot, on one of our controls
  it('writes ng-model="name" to the scope of the caller', async () => {
    const { view } = renderDynamic(`<div jn-dynamic="'yes-field'" ng-model="answer"></div>`, {
      answer: 'no',
    });
    expect(view.text()).toBe('is no');
    await user.click('button');
    expect(view.scope.answer).toBe('yes');
  });

  it('joins the form around it, and leaves it with the name', () => {
    const { view } = renderDynamic(
      '<form name="form"><div jn-dynamic="type" name="answer" ng-model="vm.answer" required></div></form>',
      { type: 'yes-field', vm: {} },
    );
    expect(view.scope.form.answer.$error).toEqual({ required: true });
    view.set({ type: '' });
    expect(view.scope.form.answer).toBeUndefined();
    expect(view.scope.form.$valid).toBeTrue();
  });

  it('puts an attribute directive on the element as written', async () => {
    const setup = (module) =>
      module.directive('shout', () => ({
        restrict: 'A',
        require: 'ngModel',
        link: (scope, element, attrs, model) => model.$parsers.push((text) => text.toUpperCase()),
      }));
    const { view } = renderDynamic(
      `<input jn-dynamic="'shout'" ng-model="word" aria-label="Word">`,
      {},
      { setup },
    );
    await user.click('input');
    await user.type('hey');
    expect(view.scope.word).toBe('HEY');
  });

  it('follows the rows of an ng-repeat on the same element', async () => {
    const [a, b, c] = [
      { type: 'note-card', n: 1 },
      { type: 'late-card', n: 2 },
      { type: 'stat-card', n: 3 },
    ];
    const { view, log } = renderDynamic('<div ng-repeat="x in list" jn-dynamic="x.type" value="x.n"></div>', {
      list: [a, b, c],
    });
    const cards = () => view.texts('[value]').join();
    await until(() => cards() === 'note 1,late 2,stat 3');
    view.set({ list: [c, b, a] });
    expect(cards()).toBe('stat 3,late 2,note 1');
    view.set({ list: [a] });
    await until(() => cards() === 'note 1');
    expect(log.length).toBe(5);
  });

  it('comes and goes with an ng-if on the same element', async () => {
    const { view, log } = renderDynamic(`<div ng-if="on" jn-dynamic="'note-card'" value="1"></div>`, {
      on: true,
    });
    expect(view.text()).toBe('note 1');
    view.set({ on: false });
    await until(() => !view.findAll('note-card').length);
    expect(log).toEqual(['start note', 'end note']);
  });

  it('finds the parent that the target requires', () => {
    const { view } = renderDynamic(
      `<jn-tabs><div ng-repeat="x in ['A', 'B']" jn-dynamic="'jn-tab'" label="{{x}}">In {{x}}</div></jn-tabs>`,
    );
    expect(view.texts('[role=tab]')).toEqual(['A', 'B']);
    expect(view.text('[role=tabpanel]')).toBe('In A');
  });

  it('nests in its own content', () => {
    const markup = `<div jn-dynamic="'frame-card'">`.repeat(15) + 'core' + '</div>'.repeat(15);
    expect(renderDynamic(markup).view.text().replace(/\s/g, '')).toBe(
      `${'['.repeat(15)}core${']'.repeat(15)}`,
    );
  });

  it('hands on the content of the component that it is in', () => {
    const setup = (module) =>
      module.component('anyFrame', {
        transclude: true,
        template: `<div jn-dynamic="'frame-card'"><span ng-transclude></span></div>`,
      });
    expect(renderDynamic('<any-frame>{{1 + 2}}</any-frame>', {}, { setup }).view.text()).toBe('[3]');
  });

  it('drops a component whose template arrives after the name has changed', async () => {
    const setup = (module) => module.component('slowCard', { templateUrl: '/examples/tabs/_about.html' });
    const { view } = renderDynamic(
      '<div jn-dynamic="type" value="1"></div>',
      { type: 'slow-card' },
      { setup },
    );
    view.set({ type: 'note-card' });
    await until(() => !view.get('$http').pendingRequests.length);
    await settle();
    expect(view.text()).toBe('note 1');
  });

  it('compiles each kind once for all rows', () => {
    const compile = jasmine.createSpy();
    const setup = (module) => module.directive('countedCard', () => ({ scope: {}, template: 'x', compile }));
    const { view } = renderDynamic(
      `<p ng-repeat="x in [1, 2, 3]" jn-dynamic="'counted-card'"></p>`,
      {},
      { setup },
    );
    expect(view.texts('p')).toEqual(['x', 'x', 'x']);
    expect(compile).toHaveBeenCalledTimes(1);
  });
});
