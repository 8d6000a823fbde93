import angular from 'angular';
import { Directive, extendHost, register } from 'ng-joinery';
import { render, settle, user } from '../support';
import { HOSTS } from './older-hosts';

for (const [name, host] of Object.entries<any>(HOSTS)) {
  describe(`a directive with ${name}`, () => {
    const show = (written: string, around = (use) => use(''), vm = {}, more = {}, setup?) => {
      const template = written.replaceAll('vm.', `${host.vm ?? 'vm'}.`);
      return render(
        around((attributes) => host.use(attributes, template)),
        { vm },
        {
          setup(module) {
            module.directive('oldThing', () => ({ ...host.define(template), ...more }));
            module.component('plainCard', { template: 'Card' });
            module.directive('plainText', () => ({ template: 'Text' }));
            setup?.(module);
          },
        },
      );
    };
    const thrice = (use) => use('ng-repeat="n in [1, 2, 3]"');

    for (const template of [
      '<p><input type="checkbox" jn-id="box"><label jn-for="box">Tick</label></p>',
      '<p><label jn-for="box">Tick</label><input type="checkbox" jn-id="box"></p>',
    ]) {
      it(`pairs each label with its own input: ${template}`, async () => {
        const view = show(template, (use) => use('') + use('') + use(''));

        await user.click(view.findAll('label')[1]);

        expect(view.findAll<HTMLInputElement>('input').map(({ checked }) => checked)).toEqual([
          false,
          true,
          false,
        ]);
        expect(view.findAll<HTMLLabelElement>('label').map(({ control }) => control)).toEqual(
          view.findAll('input'),
        );
      });
    }

    const roots = {
      'jn-consume': ['<b jn-consume="p">{{p}}</b>', 'given'],
      'jn-reload-on': ['<b jn-reload-on="vm.word">{{vm.word}}</b>', 'hello'],
      'jn-keep-alive': ['<b jn-keep-alive="vm.word">{{$key}}</b>', 'hello'],
      'jn-outlet': [`<b jn-outlet="'none'">{{vm.word}}</b>`, 'hello'],
      'jn-text': ['<b jn-text="vm.shout($text)">{{vm.word}}</b>', 'HELLO'],
      'jn-hide-empty': ['<b jn-hide-empty>{{vm.word}}</b>', 'hello'],
      'jn-provide': ['<b jn-provide="{q: vm.word}"><i jn-consume="q">{{q}}</i></b>', 'hello'],
      'jn-dynamic': [`<b><i jn-dynamic="'plain-card'"></i></b>`, 'Card'],
      'jn-dynamic on its root': [`<b jn-dynamic="'plain-text'"></b>`, 'Text'],
      'jn-tabs': ['<div><jn-tabs><jn-tab label="A"><b>{{vm.word}}</b></jn-tab></jn-tabs></div>', 'hello'],
    };
    for (const [joint, [template, text]] of Object.entries(roots)) {
      it(`shows ${joint} once for each row of an ng-repeat`, async () => {
        const vm = { word: 'hello', shout: (word) => word.toUpperCase() };
        const view = show(template, (use) => `<div jn-provide="{p: 'given'}">${thrice(use)}</div>`, vm);
        await settle();

        expect(view.texts('b')).toEqual([text, text, text]);
      });
    }

    it('calls jn-ready on its root in the scope of its template', async () => {
      const vm = { ready: jasmine.createSpy() };
      show('<b jn-ready="vm.ready()">Hi</b>', undefined, vm);
      await settle();

      expect(vm.ready).toHaveBeenCalledTimes(1);
    });

    it('shows only one when it is a jn-singleton', () => {
      const view = show('<b>Hi</b>', (use) => use('jn-singleton="one"').repeat(2));

      expect(view.texts('b')).toEqual(['Hi']);
    });

    it('gives each jn-instance its current value through jn-instance-value', () => {
      const vm = { word: 'hello' };
      const view = show('<b>Hi</b>', (use) => use('jn-instance="a" jn-instance-value="vm.word"'), vm);

      vm.word = 'bye';

      expect(view.get('jnInstances').get('a').value).toBe('bye');
    });

    if (name.startsWith('transclude')) return;

    it('is published by jn-instance with its controller', () => {
      class Old {}
      const view = show('<b>Hi</b>', (use) => use('jn-instance="a"'), {}, { controller: Old });

      expect(view.get('jnInstances').get('a')).toBeInstanceOf(Old);
    });

    it('is published by its scope when it has no controller, or says what to write', () => {
      const link = (scope) => (scope.count = 7);
      const view = show('<b>Hi</b>', (use) => use('jn-instance="a"'), {}, { link });

      if (host.define('').scope) expect(view.get('jnInstances').get('a').count).toBe(7);
      else expect(view.expectError('missing-controller')).toContain('jn-instance-value');
    });

    it('takes host directives under ng-repeat and ng-if, and leaves nothing behind', () => {
      const vm = { shown: true };
      const extend = (module) =>
        extendHost(module, 'oldThing', { hostDirectives: { title: 'Added' } }, 'EAC');
      const around = (use) => use('ng-repeat="n in [1, 2]" ng-if="vm.shown"');
      const view = show('<b>Hi</b>', around, vm, {}, extend);
      expect(view.texts('b')).toEqual(['Hi', 'Hi']);
      expect(view.findAll('[title=Added]').length).toBe(2);

      view.apply(() => (vm.shown = false));

      expect(view.text()).toBe('');
    });

    it('says that $host needs a controller', () => {
      const extend = (module) =>
        extendHost(module, 'oldThing', { hostDirectives: { title: '{{$host.a}}' } }, 'EAC');
      const view = show('<b>Hi</b>', undefined, {}, {}, extend);

      expect(view.expectError('bad-host-directive')).toContain('controller');
    });
  });
}

describe('jn-dynamic', () => {
  it('shows a directive that is used as a class', () => {
    const setup = (module) => module.directive('oldBadge', () => ({ restrict: 'C', template: 'New' }));

    expect(render(`<b jn-dynamic="'old-badge'"></b>`, {}, { setup }).text()).toBe('New');
  });
});

describe('a class directive', () => {
  const show = (markup: string, values: object, ...classes) =>
    render(markup, values, { setup: (module) => register(module, ...classes) });

  for (const name of [
    'config',
    'locale',
    'host',
    'anchor',
    'options',
    'id',
    'cleanups',
    'parse',
    'content',
  ]) {
    it(`may have a binding named ${name}`, () => {
      class Card extends Directive {
        static selector = 'my-card';
        static bindings = { [name]: '<value' };
        static template = `{{$ctrl.${name}}}`;
      }
      const view = show('<my-card value="word"></my-card>', { word: 'one' }, Card);

      view.set({ word: 'two' });

      expect(view.text()).toBe('two');
    });
  }

  it('is told how to rename a binding that the kit cannot do without', () => {
    class Card extends Directive {
      static selector = 'my-card';
      static bindings = { scope: '@' };
    }

    expect(() => register(angular.module('unused', []), Card as any)).toThrowError(
      /reserved-name.*scopeValue/,
    );
  });

  it('is told that $ctrl in the template of an attribute needs isolate', () => {
    class Hello extends Directive {
      static selector = '[my-hello]';
      static template = '{{$ctrl.word}}';
      word = 'Hello';
    }
    class Isolated extends Hello {
      static selector = '[my-isolated]';
      static isolate = true;
    }
    const view = show('<p my-isolated></p><div ng-if="on" my-hello></div>', {}, Hello, Isolated);
    expect(view.text()).toBe('Hello');

    view.set({ on: true });

    expect(view.expectError('shared-scope')).toContain('isolate');
  });

  it('knows its own ids before its template links, although it has no scope', () => {
    const ids = [];
    class Box extends Directive {
      static selector = '[my-box]';
      static template = '<p jn-id="note">Note</p>';
      $onInit() {
        ids.push(this.id('note'));
      }
    }
    const view = show('<div my-box></div><div my-box></div>', {}, Box);

    expect(view.findAll('p').map(({ id }) => id)).toEqual(ids);
  });

  it('binds what it also forwards', () => {
    class Search extends Directive {
      static selector = 'my-search';
      static forward = ['placeholder', 'id', 'ng-readonly', 'ng-model', 'label-style as ng-style'];
      static bindings = { placeholder: '@', readonly: 'flag', key: '@id', model: '<ngModel' };
      static template = `<label jn-forward="label-style">{{$ctrl.placeholder}} {{$ctrl.readonly}} {{$ctrl.model}}
        <input jn-forward="placeholder, id, ng-readonly, ng-model"></label>`;
    }
    const view = show(
      `<my-search id="find" placeholder="Find {{noun}}" ng-readonly="locked" ng-model="query"
        label-style="{width: size + 'px', display: 'block'}"></my-search>`,
      { noun: 'cats', query: 'tabby', size: 300 },
      Search,
    );

    view.set({ noun: 'dogs', locked: true, size: 400 });

    expect(view.text('label')).toBe('Find dogs true tabby');
    expect(view.find('label').offsetWidth).toBe(400);
    expect(view.findAll('#find')).toEqual([view.find('input[readonly][placeholder="Find dogs"]')]);
  });

  it("adds its host's ng-class to the caller's", () => {
    class Chip extends Directive {
      static selector = 'my-chip';
      static hostDirectives = { 'ng-class': '{on: $host.on}' };
      on = true;
    }
    const view = show(`<my-chip ng-class="{big: big}"></my-chip>`, { big: true }, Chip);

    expect(view.findAll('.on.big').length).toBe(1);
  });

  it('can be its own singleton', () => {
    class Banner extends Directive {
      static selector = 'my-banner';
      static hostDirectives = { 'jn-singleton': 'banner', role: 'note' };
      static bindings = { text: '@' };
      static template = '{{$ctrl.text}}';
    }
    const view = show(
      '<my-banner ng-if="a" text="A"></my-banner><my-banner ng-if="b" text="B"></my-banner>',
      { a: true },
      Banner,
    );
    view.set({ b: true });
    expect(view.texts('[role=note]')).toEqual(['A']);

    view.set({ a: false });

    expect(view.findAll('my-banner').map(({ textContent }) => textContent)).toEqual(['B']);
  });
});
