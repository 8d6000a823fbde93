import angular from 'angular';
import { Directive, register } from 'ng-joinery';
import { render, until, user } from '../../support';

class StoreName extends Directive {
  static readonly selector = 'store-name';
  static readonly template = `{{ $ctrl.context('store').name }}`;
  first;

  $onInit() {
    this.first = this.context('store');
  }
}

const setup = (module) =>
  register(module, StoreName)
    .component('shopLabel', { template: '<b jn-consume="store">{{store.name}}</b>' })
    .component('shopPanel', { templateUrl: 'panel.html' });
const options = { setup, templates: { 'panel.html': '<shop-label></shop-label>' } };
const show = (markup, values = {}) => render(markup, values, options);

describe('jn-provide and jn-consume', () => {
  it('follow a late, replaced or edited value through isolate scopes and a templateUrl', async () => {
    const view = show(
      '<div jn-provide="{store: shop}"><shop-panel></shop-panel> <store-name></store-name></div>',
    );
    await until(() => view.findAll('b').length);
    expect(view.text()).toBe('');
    view.set({ shop: { name: 'North' } });
    expect(view.text()).toBe('North North');
    view.set({ shop: { name: 'South' } });
    view.apply((scope) => (scope.shop.name += ' {{1+1}}'));
    expect(view.text()).toBe('South {{1+1}} South {{1+1}}');
  });

  it('take each name from its nearest provider, and none from a sibling', () => {
    const view = show(`<div jn-provide="{a: 'outer a', b: 'outer b'}">
      <div jn-provide="{a: 'inner a'}"><p jn-consume="a, b as c">{{a}}, {{c}}</p></div>
      <p jn-consume="a">{{a}}</p></div><p jn-consume="a">[{{a}}]</p>`);
    expect(view.texts('p')).toEqual(['inner a, outer b', 'outer a', '[]']);
  });

  it('fall back to the outer provider when a name is deleted in place', () => {
    const view = show(
      `<div jn-provide="{a: 1}"><div jn-provide="inner"><p jn-consume="a">{{a}}</p></div></div>`,
      { inner: { a: 2 } },
    );
    expect(view.text()).toBe('2');
    view.apply((scope) => delete scope.inner.a);
    expect(view.text()).toBe('1');
  });

  it('keep the object that a directive took as it started', () => {
    const view = show(
      `<div jn-provide="{store: {name: 'North'}}"><store-name ng-ref="child"></store-name></div>`,
    );
    view.apply((scope) => (scope.child.first.name = 'South'));
    expect(view.text()).toBe('South');
  });

  it('let one element consume a value and provide a part of it', () => {
    const view = show(
      `<div jn-provide="{store: shop}">
      <div jn-consume="store" jn-provide="{store: store.branch}"><shop-label></shop-label></div></div>`,
      { shop: { branch: { name: 'Quay' } } },
    );
    expect(view.text()).toBe('Quay');
  });

  it('move and go with their rows', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ name }));
    const view = show(
      `<div jn-provide="{unit: 'kg'}"><p ng-repeat="row in rows" ng-if="!row.off" jn-consume="unit">{{row.name}} {{unit}}</p></div>`,
      { rows: [a, b, c] },
    );
    view.set({ rows: [c, a] });
    expect(view.texts('p')).toEqual(['c kg', 'a kg']);
  });

  it('reach markup that was linked before it was attached', () => {
    const view = show(`<div id="host" jn-provide="{store: {name: 'North'}}"></div>`);
    view.apply((scope) => {
      const nodes = view.get('$compile')('<div jn-provide="{}"><shop-label></shop-label></div>')(scope);
      angular.element(view.find('#host')).append(nodes);
    });
    expect(view.text()).toBe('North');
  });

  it('reach into a dialog, in markup or opened from code', async () => {
    const view = show(
      `<div jn-provide="{store: shop}">
      <jn-dialog open="isOpen" label="Shop"><shop-label></shop-label></jn-dialog>
      <button id="open" ng-click="open()">Open</button></div>`,
      { shop: { name: 'North' }, isOpen: true },
    );
    await until(() => view.findAll('dialog[open] b').length);
    expect(view.text('dialog[open] b')).toBe('North');
    view.set({
      isOpen: false,
      open: () => view.get('jnDialog').open({ component: 'shopLabel', label: 'Shop' }),
    });
    await until(() => !view.findAll('dialog[open]').length);
    await user.click('#open');
    view.set({ shop: { name: 'South' } });
    expect(view.text('dialog[open] b')).toBe('South');
    await user.press('Escape');
    await until(() => !view.findAll('dialog[open]').length);
  });

  it('add no watcher for a consumer', () => {
    const nested = (depth) =>
      show(
        `<div jn-provide="{a: a}">${'<div jn-consume="a">'.repeat(depth)}{{a}}${'</div>'.repeat(depth)}</div>`,
        { a: 7 },
      );
    const deep = nested(20);
    expect(deep.text()).toBe('7');
    expect(deep.watchers()).toBe(nested(1).watchers());
  });

  it('pass a new value down in one digest', () => {
    const view = show('<div jn-provide="{a: a}"><p jn-consume="a">{{a}}</p></div>');
    const before = view.digests();
    view.set({ a: 1 });
    expect([view.text(), view.digests() - before]).toEqual(['1', 1]);
  });

  // Pitfall: `ng-model="name"`, with no dot, on one of our controls
  it('let a model with no dot reach the caller', async () => {
    const view = show('<div jn-consume="store"><input aria-label="Name" ng-model="name"></div>');
    await user.click('input');
    await user.type('Ada');
    expect(view.scope.name).toBe('Ada');
  });

  it('offer nothing from a prototype', () => {
    const view = show('<div jn-provide="{}"><store-name ng-ref="child"></store-name></div>');
    expect(['constructor', '__proto__'].map((name) => view.scope.child.context(name))).toEqual([
      undefined,
      undefined,
    ]);
  });

  for (const markup of [
    `<div jn-provide="'store'"></div>`,
    '<div jn-consume="__proto__"></div>',
    '<div jn-consume="store as $parent"></div>',
    '<div jn-consume="store" ng-init="store = 1"></div>',
  ]) {
    it(`refuse ${markup}`, () => {
      expect(show(markup).expectError('bad-context')).toMatch(/jn-(provide|consume)/);
    });
  }

  it('hand a filtered array to an ng-repeat on the consuming element', () => {
    const view = show(
      `<div jn-provide="{woods: (all | filter:query)}"><p jn-consume="woods" ng-repeat="wood in woods">{{wood}}</p></div>`,
      { all: ['oak', 'ash', 'elm'], query: 'a' },
    );
    expect(view.texts('p')).toEqual(['oak', 'ash']);
    view.set({ query: 'e' });
    expect(view.texts('p')).toEqual(['elm']);
  });
});
