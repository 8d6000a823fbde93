import { render, settle } from '../../support';
import { enter, submit } from '../field/fixtures';

const input = (name, more = '') =>
  `<input aria-label="${name}" name="${name}" ng-model="vm.${name}" jn-match="g" ${more}>`;
const failing = (form) => (form.$error.match ?? []).map(({ $name }) => $name);
const inForm = (markup, vm = {}) => render(`<form name="form" novalidate>${markup}</form>`, { vm });

describe('jn-match', () => {
  it('faults those after the first, whichever is edited', () => {
    const view = inForm(input('a') + input('b') + input('c'));
    const [a, b, c] = view.findAll('input');
    expect(failing(view.scope.form)).toEqual([]);
    enter(b, 'x');
    enter(c, 'y');
    expect([failing(view.scope.form), view.scope.vm.b]).toEqual([['b', 'c'], undefined]);
    enter(a, 'x');
    expect([failing(view.scope.form), view.scope.vm.b]).toEqual([['c'], 'x']);
  });

  it('accepts a copy of a value that fails another check', () => {
    const view = inForm(input('a', 'minlength="8"') + input('b'));
    for (const control of view.findAll('input')) enter(control, 'short');
    expect(failing(view.scope.form)).toEqual([]);
  });

  it('leaves values that come from code as they are', () => {
    const view = inForm(`<div ng-if="true">${input('a')}</div>${input('b')}`, { a: 'x', b: 'y' });
    expect([failing(view.scope.form), view.scope.vm.b]).toEqual([['b'], 'y']);
    view.set({ vm: { a: 'z', b: 'z' } });
    expect([failing(view.scope.form), view.scope.vm]).toEqual([[], { a: 'z', b: 'z' }]);
  });

  it('goes by document order as controls come and go', async () => {
    const view = inForm(input('a', 'ng-if="on"') + input('b'), { a: 'x', b: 'y' });
    view.set({ on: true });
    expect(failing(view.scope.form)).toEqual(['b']);
    view.set({ on: false });
    await settle();
    expect([failing(view.scope.form), view.scope.vm.b]).toEqual([[], 'y']);
  });

  it('keeps forms apart', () => {
    const view = inForm(`<ng-form>${input('a')}</ng-form><ng-form>${input('b')}</ng-form>`, {
      a: 'x',
      b: 'y',
    });
    expect(view.scope.form.$valid).toBeTrue();
  });

  it('takes 1.5 and 1.50 for one number', () => {
    const view = inForm(input('a', 'jn-decimal') + input('b', 'jn-decimal'), { a: 1.5 });
    enter(view.find('[name=b]'), '1.50');
    expect(view.scope.form.$valid).toBeTrue();
  });

  it('asks for an empty required copy before it tells of a difference', () => {
    const view = inForm(input('a') + input('b', 'required jn-messages'), { a: 'x' });
    submit(view);
    expect(view.text('.jn-message')).toBe('This field is required.');
    enter(view.find('[name=b]'), 'y');
    expect(view.text('.jn-message')).toBe('The values do not match.');
  });
});
