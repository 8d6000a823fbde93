import { Lifetime, reveal } from 'ng-joinery';
import { deferred, render, settle, until, user } from '../support';

/** Each shows its content while `vm.at` is 0, and hides it at 1. */
const CONTAINERS = {
  'a tab': (content) =>
    `<jn-tabs selected="vm.at" eager><jn-tab label="A">${content}</jn-tab><jn-tab label="B">B</jn-tab></jn-tabs>`,
  'a panel': (content) =>
    `<jn-accordion eager><jn-panel label="A" open="vm.at === 0">${content}</jn-panel></jn-accordion>`,
  'a slide': (content) =>
    `<jn-carousel selected="vm.at"><jn-slide eager>${content}</jn-slide><jn-slide>B</jn-slide></jn-carousel>`,
  'a kept copy': (content) =>
    `<div><div jn-keep-alive="vm.at" jn-keep-alive-in-form><div ng-if="$key === 0">${content}</div></div></div>`,
};
const isPageFree = () =>
  !document.querySelector(':modal, :popover-open') && !document.documentElement.hasAttribute('style');
const revealInput = (view, input = view.find('input')) =>
  reveal(new Lifetime(view.scope, view.injector), input, () => input.focus());

for (const [name, inside] of Object.entries(CONTAINERS)) {
  describe(`content hidden in ${name}`, () => {
    const show = (content: string, vm: any = {}, options = {}) => {
      const view = render(
        `<form name="form">${inside(content)}</form>`,
        { vm: Object.assign(vm, { at: 0 }) },
        options,
      );
      return { view, vm, hide: () => view.apply(() => (vm.at = 1)) };
    };

    for (const [kind, content] of Object.entries({
      'becomes required': '<input aria-label="VAT" ng-model="vm.vat" ng-required="vm.company">',
      'appears under ng-if': '<input ng-if="vm.company" aria-label="VAT" ng-model="vm.vat" required>',
      'is added by a link function': '<p ng-if="vm.company" adds-field></p>',
      'appears in a component': '<vat-field on="vm.company"></vat-field>',
    })) {
      it(`makes the form invalid when a field ${kind}`, () => {
        const template = '<input ng-if="$ctrl.on" aria-label="VAT" ng-model="$ctrl.vat" required>';
        const addsField = ($compile) => (scope, element) =>
          $compile('<input aria-label="VAT" ng-model="vat" required>')(scope, (clone) =>
            element.append(clone),
          );
        const setup = (module) =>
          module
            .directive('addsField', ['$compile', addsField])
            .component('vatField', { bindings: { on: '<' }, template });
        const { view, vm, hide } = show(content, {}, { setup });
        hide();
        expect(view.scope.form.$valid).toBeTrue();

        view.apply(() => (vm.company = true));

        expect(view.scope.form.$valid).toBeFalse();
      });
    }

    it('costs no watcher when it has no control', () => {
      const read = jasmine.createSpy();
      const { view, hide } = show('<p ng-repeat="n in [1, 2]">{{vm.read()}}</p>', { read });
      hide();
      read.calls.reset();

      view.apply();

      expect(read).not.toHaveBeenCalled();
    });

    it('cancels its dialog, and frees the page', () => {
      const { vm, hide } = show('<jn-dialog open="vm.open" label="D">Hi</jn-dialog>', { open: true });

      hide();

      expect(isPageFree()).toBeTrue();
      expect(vm.open).toBeFalse();
      expect(document.activeElement).not.toBe(document.body);
    });

    it("closes the application's own modal dialog", () => {
      const { view, hide } = show('<dialog aria-label="Own">Hi</dialog>');
      view.find<HTMLDialogElement>('dialog').showModal();

      hide();

      expect(isPageFree()).toBeTrue();
    });

    it('closes its menu, its tooltip and its question', async () => {
      const { view, vm, hide } = show(`<jn-menu label="M"><jn-menu-item>I</jn-menu-item></jn-menu>
        <button type="button" id="tip" jn-tooltip="'Tip'">T</button>
        <button type="button" id="ask" jn-confirm="'Sure?'">C</button>`);
      for (const open of [
        () => user.click('.jn-menu-button'),
        () => view.find('#tip').focus(),
        () => user.click('#ask'),
      ]) {
        await open();
        await until(() => !isPageFree());
        hide();
        expect(isPageFree()).toBeTrue();
        view.apply(() => (vm.at = 0));
      }
    });

    it('does not drop the focus to the page', () => {
      const { view, hide } = show('<input aria-label="Name">');
      view.find('input').focus();

      hide();

      expect(view.element.contains(document.activeElement)).toBeTrue();
      expect(document.activeElement.checkVisibility()).toBeTrue();
    });

    it('opens when a control in it is revealed', async () => {
      const { view, hide } = show('<input aria-label="Name" ng-model="vm.name">');
      const input = view.find('input');
      hide();

      revealInput(view, input);

      await until(() => document.activeElement === input);
      expect(input.checkVisibility()).toBeTrue();
    });
  });
}

describe('reveal', () => {
  it("opens tabs, panels, details and a user's own container around one field", async () => {
    const view = render(
      `<form><jn-tabs eager><jn-tab label="A">A</jn-tab><jn-tab label="B">
      <jn-accordion eager><jn-panel label="P"><details><summary>More</summary>
        <div ng-show="vm.open" ng-on-jn-reveal="vm.open = true"><input aria-label="Name" ng-model="vm.name"></div>
      </details></jn-panel></jn-accordion></jn-tab></jn-tabs></form>`,
      { vm: {} },
    );

    revealInput(view);

    await until(() => document.activeElement === view.find('input'));
    expect(view.text('[aria-selected=true]')).toBe('B');
  });

  it('waits for the answer of before-leave', async () => {
    const answer = deferred();
    const view = render(
      `<jn-tabs eager before-leave="ask()"><jn-tab label="A">A</jn-tab>
        <jn-tab label="B"><input aria-label="Name"></jn-tab></jn-tabs>`,
      { ask: () => answer.promise },
    );
    revealInput(view);
    await settle();
    expect(view.text('[aria-selected=true]')).toBe('A');

    answer.resolve(true);

    await until(() => document.activeElement === view.find('input'));
  });
});

describe('a dialog', () => {
  it('is cancelled when ng-show hides what is around it', async () => {
    const view = render('<div ng-show="on"><jn-dialog open="open" label="D">Hi</jn-dialog></div>', {
      on: true,
    });
    view.set({ open: true });
    await settle();

    view.set({ on: false });

    await until(isPageFree);
    expect(view.scope.open).toBeFalse();
  });

  it('is cancelled when a details element around it closes', async () => {
    const view = render(
      '<details open><summary>More</summary><jn-dialog open="open" label="D">Hi</jn-dialog></details>',
      { open: true },
    );
    await settle();

    view.find<HTMLDetailsElement>('details').open = false;

    await until(isPageFree);
    expect(view.scope.open).toBeFalse();
  });

  it('from jnDialog stays alive when the scope that opened it is suspended', async () => {
    const template = '<button id="more" ng-click="n = 2">{{n || 1}}</button>';
    const view = render('', {}, { setup: (module) => module.component('myCount', { template }) });
    const scope = view.scope.$new();
    view.get('jnDialog').open({ component: 'my-count', scope, label: 'Count' });
    scope.$suspend();

    await user.click('#more');

    expect(view.text('#more')).toBe('2');
  });

  it("from jnDialog routes its links, although the application's root is below the body", async () => {
    const { href } = location;
    const setup = (module) =>
      module
        .config([
          '$locationProvider',
          (provider) => provider.html5Mode({ enabled: true, requireBase: false }),
        ])
        .component('myLinks', { template: '<a href="/orders/7">Order</a>' });
    const view = render('', {}, { setup });
    const asked = [];
    view.scope.$on('$locationChangeStart', (event, url) => {
      asked.push(url);
      event.preventDefault();
    });
    view.get('$location');
    view.get('jnDialog').open({ component: 'my-links', scope: view.scope, label: 'Links' });

    await user.click('dialog a');

    expect(asked.at(-1)).toMatch(/\/orders\/7$/);
    expect(location.href).toBe(href);
  });

  it('lets a native popover inside it have Escape first', async () => {
    const view = render(
      `<jn-dialog open="open" label="D"><button popovertarget="tip">Help</button><p id="tip" popover>Tip</p></jn-dialog>`,
      { open: true },
    );
    await user.click('[popovertarget]');

    await user.press('Escape');
    expect([view.scope.open, view.find('#tip').checkVisibility()]).toEqual([true, false]);

    await user.press('Escape');
    expect(view.scope.open).toBeFalse();
  });

  it("leaves its button's tooltip shut when it is closed by mouse", async () => {
    const view = render(`<button jn-tooltip="'Edit the order'" ng-click="open = true">Edit</button>
      <jn-dialog open="open" label="D"><input aria-label="Name"></jn-dialog>`);
    await user.click('button');

    await user.click('dialog [aria-label=Close]');

    expect(document.activeElement).toBe(view.find('button'));
    await until(() => !view.findAll('[role=tooltip]').length);
  });
});

describe('a popup under zoom', () => {
  for (const style of ['zoom: 0.5', 'zoom: 1.5', 'transform: scale(0.5)']) {
    it(`opens at its button: ${style}`, async () => {
      const view = render(`<div style="${style}; padding: 100px 200px">
        <jn-menu label="Menu" placement="bottom-end"><jn-menu-item>A long item to choose</jn-menu-item></jn-menu></div>`);

      await user.click('button');
      await settle();

      const [button, menu] = ['button', '[role=menu]'].map((css) => view.find(css).getBoundingClientRect());
      expect(Math.abs(menu.right - button.right)).toBeLessThan(2);
      expect(Math.abs(menu.top - button.bottom)).toBeLessThan(8);
    });
  }
});
