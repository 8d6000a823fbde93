import { Directive, fill, register } from '../../src';
import { expectError, render, until } from '../support';

describe('options', () => {
  const options = { name: 'greeting', defaults: Object.freeze({ word: 'Hello', mark: '.' }) };

  class Greeting extends Directive {
    static selector = '[greeting]';
    $onInit() {
      const show = () => (this.element.textContent = fill('{word}{mark}', this.options(options)));
      this.onOptionsChange(show);
      show();
    }
  }

  const show = (markup, values = {}, settings = {}) =>
    render(markup, values, {
      templates: { 'part.html': '<p greeting></p>' },
      setup: (module) => register(module, Greeting).config(['jnConfigProvider', (c) => c.set(settings)]),
    });

  it('come from the nearest jn-defaults, then the provider, and leave the shared ones alone', () => {
    const view = show(
      `<div jn-defaults="{greeting: {word: 'Hi'}}">
        <p greeting jn-defaults="{greeting: {mark: '?', word: undefined}}"></p><p greeting></p>
      </div><p greeting></p>`,
      {},
      Object.freeze({ greeting: Object.freeze({ mark: '!' }) }),
    );
    expect(view.texts('p')).toEqual(['Hi?', 'Hi!', 'Hello!']);
  });

  it('follow a change of language through every layer', () => {
    const view = show(`<p greeting jn-defaults="{greeting: {mark: '!'}}"></p>`);
    view.get('jnConfig').set({ greeting: { word: 'Hallo' } });
    expect(view.text()).toBe('Hallo!');
  });

  for (const expression of ['all', '{greeting: all.greeting, other: {sizes: [1, n]}}']) {
    it(`arrive late, change in place and go again in jn-defaults="${expression}"`, () => {
      const view = show(`<p greeting jn-defaults="${expression}"></p>`);
      view.set({ all: { greeting: { word: 'Hej' } } });
      expect(view.text()).toBe('Hej.');
      view.apply(() => (view.scope.all.greeting.word = '{{1+1}}'));
      expect(view.text()).toBe('{{1+1}}.');
      view.set({ all: null });
      expect(view.text()).toBe('Hello.');
    });
  }

  it('reach the content of an ng-include on the same element', async () => {
    const view = show(`<div ng-include="'part.html'" jn-defaults="{greeting: {word: 'Hi'}}"></div>`);
    await until(() => view.text());
    expect(view.text()).toBe('Hi.');
  });

  it('cost no watcher when constant', () => {
    expect(show(`<p greeting jn-defaults="{greeting: {word: 'Hi'}}"></p>`).watchers()).toBe(0);
  });

  it('reach no prototype', () => {
    const all = JSON.parse('{"__proto__": {"word": "x"}, "greeting": {"__proto__": {"word": "y"}}}');
    expect(show('<p greeting jn-defaults="all"></p>', { all }).text()).toBe('Hello.');
    expect({}.word).toBeUndefined();
  });

  for (const wrong of ['5', '{greeting: true}', "{locale: 'no locale'}"]) {
    it(`refuse ${wrong}`, () => {
      const view = show(`<p greeting jn-defaults="${wrong}"></p>`);
      expectError('bad-settings');
      expect(view.text()).toBe('Hello.');
    });
  }
});
