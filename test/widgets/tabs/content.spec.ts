import { deferred, render, settle, until, user } from '../../support';

function renderPanes(attributes = '') {
  const log: string[] = [];
  const setup = (module) =>
    module.component('startProbe', {
      controller: class {
        $onInit = () => log.push('start');
        $onDestroy = () => log.push('end');
      },
    });
  const view = render(
    `<jn-tabs selected="tab" ${attributes}><jn-tab label="A">one</jn-tab>
      <jn-tab label="B"><start-probe></start-probe><b>{{n}}</b><input aria-label="Note"></jn-tab></jn-tabs>`,
    { n: 1 },
    { setup },
  );
  return { view, log };
}

describe('the content of a jn-tab', () => {
  // Pitfall: A tab that is never opened holds a controller
  it('never starts if the tab is never shown', () => {
    const { view, log } = renderPanes();
    view.destroy();
    expect(log).toEqual([]);
  });

  it('is kept while hidden, costs no watcher there, and catches up', () => {
    const { view, log } = renderPanes();
    const idle = view.watchers();
    view.set({ tab: 1 });
    view.find('input').value = 'draft';
    view.set({ tab: 0 });
    view.set({ n: 2 });
    expect(view.watchers()).toBe(idle);
    view.set({ tab: 1 });
    expect([view.text('b'), view.find('input').value, log]).toEqual(['2', 'draft', ['start']]);
  });

  it('renders at once when eager, and is then suspended', () => {
    const { view, log } = renderPanes('eager');
    view.set({ n: 2 });
    expect([view.find('b').textContent, log]).toEqual(['1', ['start']]);
  });

  it('starts afresh each time with destroy-on-leave', () => {
    const { view, log } = renderPanes('destroy-on-leave');
    for (const tab of [1, 0, 1]) view.set({ tab });
    expect(log).toEqual(['start', 'end', 'start']);
  });

  it('makes a form invalid from an eager tab that has never shown', () => {
    const view = render(`<form name="form"><jn-tabs><jn-tab label="A"></jn-tab>
      <jn-tab label="B" eager><input ng-model="vm.x" aria-label="X" required></jn-tab></jn-tabs></form>`);
    expect(view.scope.form.$valid).toBeFalse();
  });

  it('can be the transcluded content of the component around it', () => {
    const setup = (module) =>
      module.component('oneTab', {
        transclude: true,
        template: '<jn-tabs><jn-tab label="A"><div ng-transclude></div></jn-tab></jn-tabs>',
      });
    expect(render('<one-tab>{{n}}</one-tab>', { n: 4 }, { setup }).text('[role=tabpanel]')).toBe('4');
  });

  describe('from src', () => {
    function renderLoading() {
      const requests: any[] = [];
      const $templateRequest = (url) => requests[requests.push({ url, ...deferred() }) - 1].promise;
      const view = render(
        '<jn-tabs selected="tab"><jn-tab label="A"></jn-tab><jn-tab label="B" src="url"></jn-tab></jn-tabs>',
        { url: 'b.html', n: 1 },
        { setup: (module) => module.value('$templateRequest', $templateRequest) },
      );
      return { view, requests, shows: (text) => until(() => view.text('[role=tabpanel]') === text) };
    }

    it('loads when first shown, and sees the scope of the caller', async () => {
      const { view, requests, shows } = renderLoading();
      expect(requests).toEqual([]);
      view.set({ tab: 1 });
      expect(view.text('[role=status]')).toBe('Loading…');
      requests[0].resolve('<p>got {{n}}</p>');
      await shows('got 1');
    });

    it('shows only the latest URL', async () => {
      const { view, requests } = renderLoading();
      view.set({ tab: 1 });
      view.set({ url: 'c.html' });
      requests[1].resolve('new');
      requests[0].resolve('old');
      await settle();
      expect(view.text('[role=tabpanel]')).toBe('new');
    });

    it('offers to try again after a failure, and keeps the focus', async () => {
      const { view, requests, shows } = renderLoading();
      view.set({ tab: 1 });
      requests[0].reject({ status: 500 });
      await settle();
      await user.click('[role=status] button');
      requests[1].resolve('at last');
      await shows('at last');
      expect(document.activeElement).toBe(view.findAll('jn-tab')[1]);
    });

    it('gives two tabs that show the same file their own ids', async () => {
      const view = render(
        `<jn-tabs eager><jn-tab label="A" src="'f.html'"></jn-tab><jn-tab label="B" src="'f.html'"></jn-tab></jn-tabs>`,
        {},
        { templates: { 'f.html': '<label jn-for="x">X</label><input jn-id="x">' } },
      );
      await until(() => view.findAll('input').length === 2);
      expect(view.findAll('label').map((label) => label.control)).toEqual(view.findAll('input'));
    });
  });

  it('takes a file name as src, unless that names a property', async () => {
    const view = render(
      `<jn-tabs eager><jn-tab label="A" src="about.html"></jn-tab><jn-tab label="B" src="page.html"></jn-tab>
      <jn-tab label="C" src="{{name}}.html"></jn-tab></jn-tabs>`,
      { page: { html: 'help.html' }, name: 'help' },
      { templates: { 'about.html': 'About', 'help.html': 'Help' } },
    );
    await settle();
    expect(view.findAll('jn-tab').map((tab) => tab.textContent)).toEqual(['About', 'Help', 'Help']);
  });

  it('counts a control that a controller compiles in a hidden eager tab', async () => {
    function controller(this: { on?: boolean; $onChanges(): void }, $compile, $scope, $element) {
      this.$onChanges = () => {
        if (this.on)
          $compile('<input aria-label="VAT" ng-model="vat" required>')($scope, (input) =>
            $element.append(input),
          );
      };
    }
    const view = render(
      `<form name="form"><jn-tabs label="Order" eager>
        <jn-tab label="A">a</jn-tab><jn-tab label="B"><vat-box on="on"></vat-box></jn-tab>
      </jn-tabs></form>`,
      {},
      {
        setup: (module) =>
          module.component('vatBox', {
            bindings: { on: '<' },
            controller: ['$compile', '$scope', '$element', controller],
          }),
      },
    );
    await settle();
    view.set({ on: true });
    const wasValidWhileHidden = view.scope.form.$valid;
    await user.click(view.findAll('[role=tab]')[1]);
    expect([wasValidWhileHidden, view.scope.form.$valid]).toEqual([false, false]);
  });
});
