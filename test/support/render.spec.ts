import angular from 'angular';
import { flags, render, until } from '.';

describe('render', () => {
  it('reads only the text that shows', () => {
    const view = render('<p ng-hide="true">Hidden</p><p ng-repeat="n in list">{{n}}</p>', { list: [1, 2] });

    expect(view.texts('p')).toEqual(['1', '2']);
    expect(view.text('p')).toBe('1');
    expect(view.text('.ng-hide')).toBe('');
    expect(view.text()).toBe('1 2');
  });

  it('counts digests, and the watchers that they visit', () => {
    const view = render('<p>{{a}}</p><p>{{b}}</p>');
    const [watchers, digests] = [view.watchers(), view.digests()];
    view.scope.$suspend();
    view.apply();

    expect([view.watchers(), view.digests()]).toEqual([watchers - 2, digests + 1]);
  });

  it('uses production settings, and the libraries that the flags ask for', () => {
    const view = render('<p>Text</p>', {}, { dir: 'rtl' });

    expect(angular.element(view.find('p')).scope()).toBeUndefined();
    expect(view.find('p').matches(':dir(rtl)')).toBeTrue();
    expect('jquery' in angular.element.prototype).toBe(flags.jquery);
    expect('ngAnimate' in view.injector.modules).toBe(flags.animate);
    expect('ngAria' in view.injector.modules).toBe(flags.aria);
  });

  it('asks the real server for a template', async () => {
    const view = render(`<div ng-include="'/examples/none.html'"></div>`);
    view.scope.$on('$includeContentError', () => (view.scope.failed = true));

    expect(await until(() => view.scope.failed)).toBeTrue();
  });
});
