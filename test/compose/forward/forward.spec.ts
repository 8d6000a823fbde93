import { Directive, extendHost, register } from 'ng-joinery';
import { render, settle, user } from '../../support';

const forward = [
  'ng-readonly',
  'ng-style',
  'ng-click',
  'placeholder',
  'ng-model',
  'ng-change',
  'name',
  'required',
  'type',
  'ng-min',
  'href',
  'class',
];

function show(markup, values = {}, template = '<input aria-label="Inner" jn-forward>', more = {}) {
  class Wrapper extends Directive {
    static selector = 'my-input';
    static forward = forward;
    static template = template;
    on = true;
    hint = 'own';
  }
  const setup = (module) => {
    register(module, Wrapper);
    for (const [name, options] of Object.entries(more))
      extendHost(module.component(name, options), name, { forward });
    module.component('modelView', { require: { model: 'ngModel' }, template: '{{$ctrl.model.$viewValue}}' });
  };
  return render(markup, values, { setup, templates: { 'in.html': template } });
}

describe('jn-forward', () => {
  it("runs each attribute once, on the inner element, in the caller's scope", async () => {
    const view = show(
      `<my-input ng-readonly="locked" ng-style="{width: size}" ng-click="clicks = clicks + 1" placeholder="Hi {{who}}" title="stays"></my-input>`,
      { locked: true, size: '90px', clicks: 0, who: '{{1+1}}' },
    );
    const input = view.find<HTMLInputElement>('input');
    await user.click(input);
    expect([input.readOnly, input.style.width, input.placeholder, view.scope.clicks]).toEqual([
      true,
      '90px',
      'Hi {{1+1}}',
      1,
    ]);
    expect(view.find('my-input').getAttributeNames()).toEqual(['title']);
    view.set({ locked: false, who: 'Ada' });
    expect([input.readOnly, input.placeholder]).toEqual([false, 'Hi Ada']);
  });

  it('costs nothing for attributes that the caller left out', () => {
    const plain = show('<my-input></my-input>', {}, '<input aria-label="Inner">');
    const view = show('<my-input></my-input>');
    expect([view.watchers(), view.scopes()]).toEqual([plain.watchers(), plain.scopes()]);
  });

  // Pitfall: `ng-model="name"`, with no dot, on one of our controls
  it("writes a model to the caller's scope, and validates it in the caller's form", async () => {
    const changed = jasmine.createSpy();
    const view = show(
      '<form name="f"><my-input name="who" ng-model="name" ng-change="changed(name)" required></my-input></form>',
      { changed },
    );
    expect(view.scope.f.who.$error).toEqual({ required: true });
    await user.click('input');
    await user.type('A');
    expect([view.scope.name, view.scope.f.$valid]).toEqual(['A', true]);
    expect(changed).toHaveBeenCalledOnceWith('A');
  });

  it('gives an input its type and a changing minimum', async () => {
    const view = show(
      '<form name="f"><my-input type="number" ng-model="n" ng-min="least"></my-input></form>',
      { least: 3 },
    );
    await user.click('input');
    await user.type('5');
    expect(view.scope.n).toBe(5);
    view.set({ least: 6 });
    expect(Object.keys(view.scope.f.$error)).toEqual(['min']);
  });

  it("adds validators and ng-change to the inner element's own model", async () => {
    const view = show(
      '<form name="f"><my-input required ng-change="changed = true"></my-input></form>',
      {},
      '<input aria-label="Inner" ng-model="$ctrl.text" jn-forward>',
    );
    expect(view.scope.f.$valid).toBeFalse();
    await user.click('input');
    await user.type('A');
    expect([view.scope.changed, view.scope.f.$valid]).toEqual([true, true]);
  });

  it("runs the wrapper's own handler and the caller's, each once in its scope", async () => {
    const view = show(
      '<my-input ng-change="n = n + 1"></my-input>',
      { n: 0 },
      `<input aria-label="Inner" ng-model="$ctrl.text" ng-change="$ctrl.hint = $ctrl.hint + '!'" jn-forward>{{$ctrl.hint}}`,
    );
    await user.click('input');
    await user.type('A');
    expect([view.text(), view.scope.n]).toEqual(['own!', 1]);
  });

  it('gives a model to a component that requires one', () => {
    expect(
      show(
        '<my-input ng-model="name"></my-input>',
        { name: 'Ada' },
        '<model-view jn-forward></model-view>',
      ).text(),
    ).toBe('Ada');
  });

  it("replaces the wrapper's default only where it is given, and adds classes up", () => {
    const view = show(
      '<my-input placeholder="{{text}}" class="theirs"></my-input><my-input placeholder="fixed"></my-input><my-input></my-input>',
      { text: '{{1+1}}' },
      '<input aria-label="Inner" class="ours" placeholder="{{$ctrl.hint}}" jn-forward>',
    );
    expect(view.findAll<HTMLInputElement>('input').map((input) => input.placeholder)).toEqual([
      '{{1+1}}',
      'fixed',
      'own',
    ]);
    expect(view.findAll('input.ours.theirs').length).toBe(1);
  });

  it("keeps AngularJS's check of a link's address", () => {
    const view = show(
      '<my-input href="{{url}}"></my-input>',
      { url: 'javascript:void 0' },
      '<a jn-forward>Open</a>',
    );
    expect(view.find('a').getAttribute('href')).toBe('unsafe:javascript:void 0');
  });

  it('shares attributes out, and ends them with an element under ng-if', async () => {
    const view = show(
      '<my-input placeholder="{{who}}" ng-click="hit = true"></my-input>',
      { who: 'Ada' },
      `<input ng-if="$ctrl.on" aria-label="Inner" jn-forward="placeholder"><button jn-forward="ng-click">Go</button><button id="off" ng-click="$ctrl.on = false">Off</button>`,
    );
    const before = view.watchers();
    await user.click('[placeholder=Ada]');
    expect(view.scope.hit).toBeUndefined();
    await user.click('button');
    expect(view.scope.hit).toBeTrue();
    await user.click('#off');
    expect(view.watchers()).toBe(before - 1);
  });

  it('works in reordered rows of a plain component with a templateUrl', async () => {
    const view = show(
      '<late-input ng-repeat="row in rows" placeholder="{{row}}"></late-input>',
      { rows: ['a', 'b'] },
      undefined,
      { lateInput: { templateUrl: 'in.html' } },
    );
    await settle();
    view.set({ rows: ['c', 'b', 'a'] });
    expect(view.findAll<HTMLInputElement>('input').map((input) => input.placeholder)).toEqual([
      'c',
      'b',
      'a',
    ]);
  });

  it('passes through a wrapper of a wrapper', async () => {
    const view = show(
      '<form name="f"><outer-input ng-model="name" placeholder="{{who}}"></outer-input></form>',
      { who: 'Ada' },
      undefined,
      { outerInput: { template: '<my-input required placeholder="{{1}}" jn-forward></my-input>' } },
    );
    expect(view.scope.f.$valid).toBeFalse();
    await user.click('input[placeholder=Ada]');
    await user.type('A');
    expect(view.scope.name).toBe('A');
  });

  it('explains a mark outside any wrapper', () => {
    expect(show('<p jn-forward></p>').expectError('orphan-forward')).toContain('<p');
  });
});
