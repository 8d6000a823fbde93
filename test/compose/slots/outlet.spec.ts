import { expectError, render, renderExample, until, user } from '../../support';

const chain = (length) => (length ? { n: length, next: chain(length - 1) } : undefined);

describe('jn-outlet', () => {
  it('stamps a template declared after it, with live locals', () => {
    const view = render(`<p jn-outlet="'a'" jn-locals="{$n: n}"></p><b jn-template="a">{{$n}}</b>`, { n: 1 });
    view.set({ n: 2 });
    expect(view.texts('b')).toEqual(['2']);
  });

  it('follows its name, and falls back while there is no such template', () => {
    const view = render(`<b jn-template="a">A</b><b ng-if="on" jn-template="{{other}}">B</b>
      <p jn-outlet="name" jn-locals="{$n: 1}">None {{$n}}</p>`);
    const steps = [
      [{}, 'None 1'],
      [{ name: 'a' }, 'A'],
      [{ name: 'constructor' }, 'None 1'],
      [{ on: true, other: 'constructor' }, 'B'],
      [{ on: false }, 'None 1'],
    ];
    for (const [values, text] of steps) {
      view.set(values);
      expect(view.text()).toBe(text);
    }
  });

  it("takes the nearest template, and never another row's", () => {
    const view = render(`<b jn-template="a">Outer</b>
      <div><b jn-template="a">Inner</b><p jn-outlet="'a'"></p></div>
      <div ng-repeat="n in [1, 2]"><b ng-if="$first" jn-template="a">Row</b><p jn-outlet="'a'"></p></div>`);
    expect(view.texts('p')).toEqual(['Inner', 'Row', 'Outer']);
  });

  it("prefers the caller's template to the component's, in that instance only", () => {
    const template = `<b jn-template="a">Default</b><div jn-slot></div><p jn-outlet="'a'"></p>`;
    const view = render(
      '<my-box><b jn-template="a">{{mine}}</b></my-box><my-box></my-box>',
      { mine: 'Mine' },
      { setup: (module) => module.component('myBox', { template, transclude: true }) },
    );
    expect(view.texts('p')).toEqual(['Mine', 'Default']);
  });

  it('finds a template in markup that was linked before it was put in the page', () => {
    const view = render('<div></div>');
    view.apply(() => {
      const link = view.get('$compile')(`<b jn-template="a">A</b><p jn-outlet="'a'"></p>`);
      view.find('div').append(...Array.from(link(view.scope)));
    });
    expect(view.text()).toBe('A');
  });

  it('gives each stamp its own ids', () => {
    const view = render(`<p jn-template="a"><label jn-for="x">X</label><input jn-id="x"></p>
      <div jn-outlet="'a'"></div><div jn-outlet="'a'"></div>`);
    expect(view.findAll('label').map(({ control }) => view.findAll('input').indexOf(control))).toEqual([
      0, 1,
    ]);
  });

  it('costs nothing for a template that is not stamped', () => {
    expect(render('<b jn-template="a">{{a}}</b>').watchers()).toBe(0);
  });

  // Pitfall: An open chain of 100 nested nodes
  for (const next of ['ng-if="$node.next"', 'ng-repeat="_ in $node.next ? [1] : []"']) {
    it(`renders 200 levels through ${next}, and lets them go`, async () => {
      const view = render(
        `<span jn-template="node"><b>{{$node.n}}</b>
          <span ${next} jn-outlet="'node'" jn-locals="{$node: $node.next}"></span></span>
        <div jn-outlet="'node'" jn-locals="{$node: root}"></div>`,
        { root: chain(200) },
      );
      expect(view.findAll('b').length).toBe(200);
      view.set({ root: chain(201) });
      expect(view.findAll('b').map((b) => +b.textContent)).toEqual(
        Array.from({ length: 201 }, (_, i) => 201 - i),
      );
      view.set({ root: chain(1) });
      await until(() => view.findAll('b').length === 1);
    });
  }

  it('stops endless recursion, even when it branches', () => {
    const view = render(`<span jn-template="a"><i jn-outlet="'a'"></i><i jn-outlet="'a'"></i></span>
      <p jn-outlet="'a'">Stopped</p>`);
    expect(expectError('endless-template')).toContain('"a"');
    expect(view.text()).toBe('Stopped');
  });
});

describe('the slot examples', () => {
  it("buy an item through the caller's markup", async () => {
    const view = await renderExample('slots/locals');
    await user.click(view.findAll('button')[1]);
    expect(view.text('output')).toBe('Total: $18.00');
    expect(view.texts('item-list')[1]).toBe('Chisel Mallet Dovetail saw');
  });

  it('override a default', async () => {
    const view = await renderExample('slots/override');
    expect(view.texts('li')).toEqual(['Ada', 'Grace']);
    await user.click('input');
    expect(view.texts('li')).toEqual(['Ada Owner', 'Grace Editor']);
  });

  it('add a level to a thread', async () => {
    const view = await renderExample('slots/recursion');
    await user.click(view.findAll('button')[1]);
    expect(view.text('.card .card .card span')).toBe('Agreed.');
  });

  it('hide the label of a cleared note', async () => {
    const view = await renderExample('slots/hide-empty');
    expect(view.texts('strong')).toEqual(['Carrier', 'Note']);
    expect(view.texts('.badge')).toEqual(['Post', 'Leave at the back door']);
    await user.press('Tab', 'Backspace');
    expect(view.texts('strong')).toEqual(['Carrier']);
  });

  it('stamps the content of a <template> tag, with a filtered array as a local', () => {
    const view = render(
      `<template jn-template="woods"><b>{{$woods.join()}}</b></template>
      <div jn-outlet="'woods'" jn-locals="{$woods: (all | filter:query)}"></div>`,
      { all: ['oak', 'ash', 'elm'], query: 'a' },
    );
    expect(view.text('b')).toBe('oak,ash');
    view.set({ query: 'e' });
    expect(view.text('b')).toBe('elm');
  });
});
