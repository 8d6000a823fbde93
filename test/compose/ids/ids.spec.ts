import { Directive, register } from '../../../src';
import { render, renderExample, until, user } from '../../support';

const PAIR = '<label jn-for="email">Email</label><input jn-id="email" jn-name="email" ng-model="email">';

function show(markup, values = {}) {
  return render(markup, values, {
    templates: { 'pair.html': PAIR, 'input.html': '<input jn-id="email">' },
    setup: (module) =>
      module
        .controller('Plain', class {})
        .component('myPair', { template: PAIR })
        .component('myLatePair', { templateUrl: 'pair.html' })
        .component('myBox', { transclude: true, template: `${PAIR}<div ng-transclude></div>` })
        .component('myRows', { transclude: true, template: '<p ng-repeat="n in [1, 2]" jn-slot></p>' }),
  });
}

const ids = (view) => view.findAll('input').map(({ id }) => id);

/** The nth label belongs to the nth input, and no two inputs share an id. */
function expectPairs(view, count) {
  expect(new Set(ids(view)).size).toBe(count);
  expect(view.findAll('label').map(({ control }) => control?.id)).toEqual(ids(view));
}

describe('jn-id', () => {
  // Pitfall: One form component repeated twice inside a form
  it('gives each component instance its own id and name', async () => {
    const view = show('<form name="form"><my-pair></my-pair><my-pair></my-pair></form>');
    const inputs = view.findAll('input');
    expectPairs(view, 2);
    expect(inputs.map(({ name }) => view.scope.form[name].$$element[0])).toEqual(inputs);
    await user.click(view.findAll('label')[1]);
    expect(document.activeElement).toBe(inputs[1]);
  });

  it('keeps the ids of repeated rows when they move', () => {
    const view = show(`<p ng-repeat="n in list">${PAIR}</p>`, { list: [1, 2] });
    const before = ids(view);
    view.set({ list: [2, 1] });
    expect(ids(view)).toEqual(before.reverse());
    expectPairs(view, 2);
  });

  it('reaches into ng-if, ng-switch and ng-include', async () => {
    const view = show(`<label jn-for="a">A</label><p ng-if="on"><input jn-id="a"></p>
      <label jn-for="b">B</label><p ng-switch="on"><input ng-switch-when="true" jn-id="b"></p>
      <label jn-for="email">C</label><p ng-include="'input.html'"></p>`);
    view.set({ on: true });
    await until(() => ids(view).length === 3);
    expectPairs(view, 3);
  });

  it('keeps two includes and two templateUrl components apart', async () => {
    const view = show(`<p ng-include="'pair.html'"></p><my-late-pair></my-late-pair>`.repeat(2));
    await until(() => ids(view).length === 4);
    expectPairs(view, 4);
  });

  it('works on the element of an ng-include', async () => {
    const view = show(`<p jn-id-scope="x" ng-include="'pair.html'"></p>
      <i jn-controls="other"></i><div jn-id="other" ng-include="'pair.html'"></div>`);
    await until(() => ids(view).length === 2);
    expect(ids(view)[0]).toBe('x-email');
    expect(view.find('i').getAttribute('aria-controls')).toBe(view.find('div[ng-include]').id);
  });

  it('leaves transcluded markup in the template where it was written', () => {
    const view = show('<my-box><label jn-for="email">Mine</label></my-box><input jn-id="email">');
    expectPairs(view, 2);
  });

  it('separates content that a component repeats', () => {
    expectPairs(show(`<my-rows>${PAIR}</my-rows>`), 2);
  });

  it('stays unique when a name is used twice, and hands it on when one goes', () => {
    const view = show('<div jn-id-scope="x"><p jn-id="a"></p><p ng-if="!gone" jn-id="a"></p></div>');
    expect(new Set(view.findAll('p').map(({ id }) => id)).size).toBe(2);
    view.set({ gone: true });
    expect(view.find('p').id).toBe('x-a');
  });

  it('adds no watcher', () => {
    const view = show(`<div jn-id-scope="x"><label jn-for="a" jn-id="b">A</label>
      <input jn-id="a" jn-name="a" jn-labelledby="b" jn-describedby="b" jn-controls="b"></div>`);
    expect(view.watchers()).toBe(0);
  });

  it('is there when other directives link, and in code', () => {
    const seen = [];
    class Early extends Directive {
      static selector = '[early]';
      static priority = 300;
      $onInit() {
        seen.push([this.element.id, this.id('a'), this.inject('jnIds').get('a', this.scope, this.element)]);
      }
    }
    const setup = (module) => register(module, Early);
    const view = render('<p ng-repeat="n in [1, 2]" early jn-id="a"></p>', {}, { setup });
    expect(seen).toEqual(view.findAll('p').map(({ id }) => [id, id, id]));
    expect(seen[0][0]).not.toBe(seen[1][0]);
  });

  it('lets jnIds keep an id, or add one', () => {
    const view = show('<p id="mine"></p><p></p>');
    const given = view.findAll('p').map((element) => view.get('jnIds').ensure(element));
    expect(given).toEqual(['mine', view.findAll('p')[1].id]);
    expect(given[1]).toMatch(/^jn-/);
  });
});

describe('an id that the author wrote', () => {
  it('wins, and an earlier label follows it', () => {
    const view = show('<label jn-for="a">A</label><input id="mine" jn-id="a">');
    expect(ids(view)).toEqual(['mine']);
    expectPairs(view, 1);
  });

  for (const attribute of ['id', 'ng-attr-id']) {
    it(`may come late and go again through ${attribute}`, () => {
      const view = show(`<div jn-id-scope="x"><label jn-for="a">A</label>
        <p ng-controller="Plain"><input ${attribute}="{{id}}" jn-id="a"></p></div>`);
      for (const [id, expected] of [
        [undefined, 'x-a'],
        ['one', 'one'],
        ['two', 'two'],
        ['', 'x-a'],
      ]) {
        view.set({ id });
        expect(ids(view)).toEqual([expected]);
        expectPairs(view, 1);
      }
    });
  }
});

describe('jn-id-scope', () => {
  it('gives exact ids and names that follow its interpolation', () => {
    const view = show(`<form name="form" jn-id-scope="{{kind}}">${PAIR}</form>`, { kind: 'billing' });
    expect(ids(view)).toEqual(['billing-email']);
    view.set({ kind: 'shipping' });
    expect(ids(view)).toEqual(['shipping-email']);
    expect(Object.keys(view.scope.form).filter((key) => key[0] !== '$')).toEqual(['shipping-email']);
    expectPairs(view, 1);
  });

  it('covers the component that it is on, but not one inside it', () => {
    const view = show('<my-pair jn-id-scope="a"></my-pair><p jn-id-scope="b"><my-pair></my-pair></p>');
    expect(ids(view)).toEqual(['a-email', jasmine.stringMatching(/^jn-/)]);
  });

  it('separates two parts of one template without a prefix', () => {
    expectPairs(show(`<p jn-id-scope>${PAIR}</p>`.repeat(2)), 2);
  });

  it('never runs a prefix as an expression', () => {
    const view = show(`<form name="form" jn-id-scope="{{key}}">${PAIR}</form>`, {
      key: '{{run()}}',
      run: fail,
    });
    expect(ids(view)).toEqual(['{{run()}}-email']);
    expect(view.scope.form['{{run()}}-email']).toBeDefined();
  });
});

describe('references', () => {
  it("take several names, and add to the author's changing list", () => {
    const view = show(
      `<div jn-id-scope="x"><input jn-labelledby="a b" jn-describedby="{{hint}}" aria-describedby="{{own}}">
        <p jn-id="a">A</p><p jn-id="b">B</p><p id="p">P</p><p id="q">Q</p></div>`,
      { own: 'p', hint: 'a' },
    );
    const read = (name) => view.find('input').getAttribute(name);
    expect([read('aria-labelledby'), read('aria-describedby')]).toEqual(['x-a x-b', 'p x-a']);
    view.set({ own: 'q', hint: 'b' });
    expect(read('aria-describedby')).toBe('q x-b');
  });

  it('find a name outside their row, so that repeated radio buttons form a group', () => {
    const view = show(`<fieldset jn-id="size"><label ng-repeat="n in [1, 2]">
      <input type="radio" jn-name="size" jn-describedby="hint">{{n}}</label></fieldset><p jn-id="hint">Hint</p>`);
    const read = (input) => [input.name, input.getAttribute('aria-describedby')];
    const expected = [view.find('fieldset').id, view.find('p').id];
    expect(view.findAll('input').map(read)).toEqual([expected, expected]);
  });
});

describe('the id examples', () => {
  it('pair the label of a new guest', async () => {
    const view = await renderExample('ids/labels');
    await user.click('button');
    expectPairs(view, 3);
  });

  it('know their ids as they link', async () => {
    const view = await renderExample('ids/in-code');
    expect(view.texts('code')).toEqual(ids(view));
    expect(ids(view)[2]).toBe('webhook-secret');
    expectPairs(view, 3);
    await user.click(view.findAll('label')[1]);
    expect(document.activeElement.id).toBe(view.texts('code')[1]);
  });

  it('are predictable', async () => {
    const view = renderExample('ids/predictable');
    expect(ids(view)).toEqual(['billing-city', 'shipping-city']);
    await user.click(view.findAll('label')[1]);
    await user.type('Cork');
    expect(view.find<HTMLInputElement>('#shipping-city').value).toBe('Cork');
  });
});
