import { expectError, render, until, user } from '../../support';

/** Renders markup in which `<my-box>` has this template. */
function show(template, markup, values = {}, transclude: unknown = true) {
  const box = { template, transclude, bindings: { value: '<' } };
  const inner = { template: '<div jn-slot>Inner fallback</div>', transclude: true };
  return render(markup, values, { setup: (m) => m.component('myBox', box).component('myInner', inner) });
}

const NAMED = { cardTitle: '?myTitle' };

describe('jn-slot', () => {
  it("shows content that sees live locals and the caller's scope, but not the component's", async () => {
    const view = show(
      '<p ng-repeat="item in $ctrl.value track by $index" jn-slot jn-locals="{$item: item}"></p>',
      '<my-box value="list"><button ng-click="pick($item)">{{$item}}{{item}}{{mark}}</button></my-box>',
      { list: ['a', 'b'], mark: '!', pick: jasmine.createSpy() },
    );
    view.set({ list: ['a', '<b>{{1+1}}'] });
    expect(view.texts('button')).toEqual(['a!', '<b>{{1+1}}!']);
    await user.click('button');
    expect(view.scope.pick).toHaveBeenCalledOnceWith('a');
  });

  it('has its locals ready when the content links', () => {
    const view = show(
      '<p jn-slot jn-locals="{$n: 7}"></p>',
      '<my-box><b ng-init="n = $n">{{n}}</b></my-box>',
    );
    expect(view.text()).toBe('7');
  });

  it('follows an object of locals that comes late and changes in place', () => {
    const view = show('<p jn-slot jn-locals="$ctrl.value"></p>', '<my-box value="o">[{{$a}}{{$b}}]</my-box>');
    view.set({ o: { $a: 1 } });
    view.apply(() => delete Object.assign(view.scope.o, { $b: 2 }).$a);
    expect(view.text()).toBe('[2]');
  });

  it("lets no local reach the scope's machinery", () => {
    const o = JSON.parse('{"__proto__": {"x": 1}, "$parent": 0, "$watch": 0, "$$watchers": 0, "$ok": 1}');
    const view = show('<p jn-slot jn-locals="$ctrl.value"></p>', '<my-box value="o">{{x}}{{$ok}}</my-box>', {
      o,
    });
    expect(view.text()).toBe('1');
  });

  it('fills named slots, and falls back for those left out', () => {
    const view = show(
      '<b jn-slot="card-title">No title</b> <i jn-slot>No body</i>',
      '<my-box>Body<my-title>Title</my-title></my-box><my-box> </my-box>',
      {},
      NAMED,
    );
    expect(view.texts('my-box')).toEqual(['Title Body', 'No title No body']);
  });

  // Pitfall: A slot holding only a false `ng-if`
  for (const content of ['<b ng-if="on">Yes</b>', '<b ng-show="on">Yes</b>', "{{on ? 'Yes' : ''}}"]) {
    for (const slot of ['', 'cardTitle']) {
      it(`falls back while ${content} shows nothing in slot "${slot}"`, async () => {
        const markup = `<my-box value="'None'">${slot ? `<my-title>${content}</my-title>` : content}</my-box>`;
        const view = show(`<p jn-slot="${slot}">{{$ctrl.value}}</p>`, markup, {}, NAMED);
        for (const [on, text] of [
          [false, 'None'],
          [true, 'Yes'],
          [false, 'None'],
        ]) {
          view.set({ on });
          await until(() => view.text() === text);
          expect(view.text()).toBe(text);
        }
      });
    }
  }

  it('never starts a fallback that is not needed', () => {
    const started = jasmine.createSpy();
    show(
      '<p jn-slot><i ng-init="$ctrl.value()"></i></p>',
      '<my-box value="started"><b ng-if="true">a</b></my-box>',
      { started },
    );
    expect(started).not.toHaveBeenCalled();
  });

  it('passes content on to another component, empty or not', () => {
    const view = show('<my-inner><span jn-slot></span></my-inner>', '<my-box>{{text}}</my-box>');
    expect(view.text()).toBe('Inner fallback');
    view.set({ text: 'Mine' });
    expect(view.text()).toBe('Mine');
  });

  it('ends its content when an ng-if removes it', () => {
    const view = show('<p ng-if="$ctrl.value" jn-slot></p>', '<my-box value="on">{{on}}</my-box>');
    const before = [view.scopes(), view.watchers()];
    view.set({ on: true });
    expect(view.text()).toBe('true');
    view.set({ on: false });
    expect([view.scopes(), view.watchers()]).toEqual(before);
  });

  it('explains a slot outside a component', () => {
    render('<p jn-slot></p>');
    expect(expectError('orphan-slot')).toContain('transclude');
  });

  it('explains an unknown name', () => {
    show('<p jn-slot="nope"></p>', '<my-box></my-box>');
    expect(expectError('unknown-slot')).toContain('"nope"');
  });

  it('explains locals that are no object', () => {
    show('<p jn-slot jn-locals="5"></p>', '<my-box></my-box>');
    expect(expectError('bad-locals')).toContain('got 5');
  });
});

describe('jn-hide-empty', () => {
  it('hides its wrapper until one of its slots shows something', () => {
    const view = show(
      '<p jn-hide-empty>Note: <b jn-slot="cardTitle"></b><i jn-slot></i></p>',
      '<my-box><my-title>{{title}}</my-title>{{body}}</my-box>',
      {},
      NAMED,
    );
    expect(view.text()).toBe('');
    view.set({ title: 'T' });
    expect(view.text()).toBe('Note: T');
    view.set({ title: '', body: 'B' });
    expect(view.text()).toBe('Note: B');
    view.set({ body: '' });
    expect(view.text()).toBe('');
  });

  it('counts a fallback and an icon as something', () => {
    const view = show(
      '<p jn-hide-empty><b jn-slot="cardTitle">Untitled</b></p><p jn-hide-empty><b jn-slot></b></p>',
      '<my-box><i class="icon"></i></my-box>',
      {},
      NAMED,
    );
    expect(view.findAll('p').map(({ hidden }) => hidden)).toEqual([false, false]);
  });

  it("works on the slot's own element, and around one that comes and goes", () => {
    const view = show(
      '<div jn-hide-empty>Note: <b ng-if="$ctrl.value" jn-slot jn-hide-empty></b></div>',
      '<my-box value="on">{{text}}</my-box>',
    );
    view.set({ on: true });
    expect(view.text()).toBe('');
    view.set({ text: 'a' });
    expect(view.text()).toBe('Note: a');
    view.set({ on: false });
    expect(view.text()).toBe('');
  });
});
