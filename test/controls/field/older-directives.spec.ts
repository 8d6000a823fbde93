import { render, user } from '../../support';
import { enter, submit } from './fixtures';

const withDirective = (definition, markup, values = {}) =>
  render(markup, values, { setup: (module) => module.directive('old', () => ({ ...definition })) });

const HOSTS = {
  'no scope': {},
  'a child scope': { scope: true },
  'an isolate scope': { scope: {} },
  'a class': { restrict: 'C' },
};

for (const [name, host] of Object.entries(HOSTS))
  describe(`controls and an older directive with ${name}`, () => {
    const old = name === 'a class' ? 'class="old"' : 'old';

    it('label and check the input that replaces it', () => {
      const view = withDirective(
        { ...host, replace: true, template: '<input type="text">' },
        `<form novalidate><jn-field label="Mail" ng-repeat="vm in rows">
          <span ${old} ng-model="vm.a" jn-validate="email" jn-transform="lowercase"></span></jn-field></form>`,
        { rows: [{}, {}] },
      );
      const inputs = view.findAll<HTMLInputElement>('input');
      enter(inputs[0], 'A@B.C');
      enter(inputs[1], 'B');
      submit(view);
      expect(inputs.map(({ labels }) => labels!.length)).toEqual([1, 1]);
      expect([view.scope.rows[0].a, view.texts('.jn-message').map(Boolean)]).toEqual([
        'a@b.c',
        [false, true],
      ]);
    });

    it('show the error of the input in its template', () => {
      const view = withDirective(
        { ...host, template: '<input ng-model="inner" required>' },
        `<form novalidate><jn-field label="A"><div ${old} ng-model="a"></div></jn-field></form>`,
      );
      submit(view);
      expect(view.text('.jn-message')).toBe('This field is required.');
    });

    it('submit the form that replaces it', async () => {
      const save = jasmine.createSpy();
      withDirective(
        { ...host, replace: true, template: '<form><button>Save</button></form>' },
        `<div ${old} jn-submit="save()"></div>`,
        { save },
      );
      await user.click('button');
      expect(save).toHaveBeenCalledTimes(1);
    });

    for (const busy of ['work()', 'flag'])
      it(`read jn-busy="${busy}" on its root in its own scope`, async () => {
        const link = (scope) => (scope.work = () => new Promise(() => undefined));
        const template = `<button jn-busy="${busy}" ng-click="flag = true">Go</button>`;
        const view = withDirective({ ...host, replace: true, template, link }, `<div ${old}></div>`);
        await user.click('button');
        expect(view.find('button').ariaBusy).toBe('true');
      });

    it('keep the value of the slider that replaces it', () => {
      const view = withDirective(
        { ...host, replace: true, template: '<input type="range" aria-label="A">' },
        `<div ${old} ng-model="vm.value" max="{{vm.max}}"></div>`,
      );
      view.set({ vm: { value: 300, max: 400 } });
      expect([view.scope.vm.value, view.find<HTMLInputElement>('input').value]).toEqual([300, '300']);
    });
  });
