import angular from 'angular';
import fc from 'fast-check';
import { render, type View } from '../support';
import { anyText, anyValue, codes, forAll, INHERITED, same, textOf } from './property';

/** Links an element with these attributes, hands it to `check`, and ends it. */
function withElement(view: View, markup: string, attributes: object, check: (element, scope) => void) {
  const host = view.element.firstElementChild;
  host.innerHTML = markup;
  for (const [name, value] of Object.entries(attributes)) host.firstElementChild.setAttribute(name, value);
  const scope = view.scope.$new();
  view.apply(() => view.get('$compile')(host.childNodes)(scope));
  try {
    check(host.firstElementChild, scope);
  } finally {
    scope.$destroy();
    angular.element(host).empty();
  }
}

const separator = fc.constantFrom(' ', ',', ', ', ' ,\n');

describe('random attributes and data', () => {
  it('give jn-consume its names, or bad-context', () => {
    const view = render('<div jn-provide="{a: 1, b: 2}"></div>');
    const refused = ['$id', '$parent', '$$watchers', '$watch', 'a.b', '1a', '__proto__', 'constructor'];
    const entry = fc.tuple(
      fc.constantFrom('a', 'b', 'c', ...refused),
      fc.constantFrom('', 'x', '$y', ...refused),
    );
    forAll(
      fc.tuple(fc.array(entry, { maxLength: 3 }), separator),
      ([entries, between]) => {
        const text = entries.map(([name, alias]) => (alias ? `${name} as ${alias}` : name)).join(between);
        const seen = new Map(
          entries.map(([name, alias]) => [
            alias || name,
            new Map([
              ['a', 1],
              ['b', 2],
            ]).get(name),
          ]),
        );
        withElement(view, '<p>{{[a, b, x, $y].join()}}</p>', { 'jn-consume': text }, (element) => {
          same(codes(), refused.some((name) => seen.has(name)) ? ['bad-context'] : []);
          same(element.textContent, ['a', 'b', 'x', '$y'].map((name) => seen.get(name)).join());
        });
      },
      150,
    );
  });

  it('give jn-validate its rules, or unknown-rule and an invalid model', () => {
    const view = render('<div></div>', { value: 'x' });
    view
      .get('jnValidators')
      .add('pass', () => true)
      .add('fail', () => false);
    const names = fc.array(fc.constantFrom('pass', 'pass', 'fail', 'other', ...INHERITED), { maxLength: 3 });
    const markup = '<input ng-model="value" ng-model-options="{allowInvalid: true}" jn-validate="{{rules}}">';
    forAll(
      fc.tuple(fc.array(names, { maxLength: 3 }), separator),
      ([lists, between]) => {
        view.scope.rules = '';
        withElement(view, markup, {}, (input) => {
          for (const list of lists) {
            if (list.join(between) === view.scope.rules) continue;
            view.set({ rules: list.join(between) });
            same(codes(), list.every((name) => name === 'pass' || name === 'fail') ? [] : ['unknown-rule']);
            same(
              angular.element(input).controller('ngModel').$valid,
              list.every((name) => name === 'pass'),
            );
          }
        });
      },
      100,
    );
  });

  it('give jn-threshold the class of the lowest step above the value', () => {
    const view = render('<p jn-threshold="value" jn-threshold-steps="steps"></p>');
    const small = fc.integer({ min: -5, max: 5 });
    forAll(fc.tuple(fc.uniqueArray(small), small, fc.boolean()), ([limits, value, asText]) => {
      const steps = [{ class: 'rest' }, ...limits.map((below) => ({ below, class: `below${below}` }))];
      view.set({ steps, value: asText ? ` ${value} ` : value });
      const above = limits.filter((limit) => limit > value);
      same(view.find('p').className, above.length ? `below${Math.min(...above)}` : 'rest');
    });
  });

  it('give jn-threshold some step, none, or bad-steps', () => {
    const view = render('<p jn-threshold="value" jn-threshold-steps="steps"></p>');
    const steps = fc.array(fc.record({ below: anyValue, class: fc.constant('step') }), { maxLength: 3 });
    forAll(fc.tuple(fc.oneof(steps, anyValue), fc.oneof(fc.integer(), anyValue)), ([steps, value]) => {
      view.set({ steps: [], value: 0 });
      view.set({ steps: steps ?? [], value });
      const outcome = [...codes(), ...view.find('p').classList].join();
      same(outcome, ['', 'step'].includes(outcome) ? outcome : 'bad-steps');
    });
  });

  it('give a selector its element, or missing-target', () => {
    const view = render('<div><p class="spot"></p></div><p class="spot"></p><b></b>');
    const selectors = textOf(['.spot', '.none', '#', '[', ']', ':', ',', ' ', '\\', '>', '('], 3);
    const isFound = (selector) => !codes(() => document.querySelector(selector).tagName).length;
    forAll(
      selectors.filter((selector) => !!selector.trim()),
      (selector) => {
        const outcome = isFound(selector) ? [] : ['missing-target'];
        const attributes = { 'jn-toggle-class-target': selector };
        withElement(view, '<button jn-toggle-class="on"></button>', attributes, (button) => {
          button.click();
          same(codes(), outcome);
        });
        same(
          codes(() => view.get('jnMount')(selector, 'jn-accordion').destroy()),
          outcome,
        );
      },
      100,
    );
  });

  describe('give jn-hydrate', () => {
    const hydrates = (markup: (input) => [string, object], inputs, expected) => {
      const view = render('<div></div>');
      forAll(
        inputs,
        (input) => {
          const [html, attributes] = markup(input);
          withElement(view, html, { ...attributes, 'jn-hydrate': 'model' }, (_, { model }) => {
            const refused = codes();
            same(refused.length ? refused : { model }, expected(input));
          });
        },
        150,
      );
    };
    const escape = (text: string) => text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

    it('a text as it was typed', () => {
      const texts = fc.oneof(fc.string(), textOf(['{{', '}}', '1+1', '<b>', '&amp;', ' ', '"']));
      hydrates(
        (text) => [`<p>${escape(text)}</p>`, {}],
        texts,
        (text) => ({ model: text.trim() }),
      );
      hydrates(
        (value) => ['<input>', { value }],
        texts,
        (model) => ({ model }),
      );
    });

    it('JSON, or bad-json', () => {
      const scraps = textOf(['{', '}', '[', ']', '"__proto__":', '{"x":1}', '1', ',', '"{{1+1}}"', ' ']);
      hydrates(
        (json) => [`<script type="application/json">${json.replaceAll('<', '\\u003c')}</script>`, {}],
        fc.oneof(fc.json({ maxDepth: 2 }), scraps),
        (json) => (codes(() => JSON.parse(json)).length ? ['bad-json'] : { model: JSON.parse(json) }),
      );
    });

    it('the local date that a date, month or week names, or null', () => {
      const years = fc.oneof(fc.integer({ min: 1, max: 120 }), fc.integer({ min: 1970, max: 9999 }));
      const dates = fc.tuple(fc.constantFrom('date', 'month', 'week'), years, fc.nat(13), fc.nat(28));
      const pad = (number, length = 2) => String(number).padStart(length, '0');
      hydrates(
        ([type, year, month, day]) => {
          const rest = { date: `${pad(month)}-${pad(day)}`, month: pad(month), week: `W${pad(day)}` }[type];
          return ['<input>', { type, value: `${pad(year, 4)}-${rest}` }];
        },
        dates,
        ([type, year, month, day]) => {
          if ((type !== 'month' && !day) || (type !== 'week' && (!month || month > 12)))
            return { model: null };
          const model = new Date(2000, 0, 1);
          if (type !== 'week') model.setFullYear(year, month - 1, type === 'date' ? day : 1);
          else {
            model.setFullYear(year, 0, 4 + 7 * (day - 1));
            while (model.getDay() !== 1) model.setDate(model.getDate() - 1);
          }
          return { model };
        },
      );
    });
  });

  it('give jn-id a single id that its label finds', () => {
    const view = render(
      '<div jn-id-scope="{{prefix}}"><label jn-for="{{name}}">A</label><input jn-id="{{name}}"></div>',
    );
    forAll(
      fc.tuple(
        anyText,
        anyText.filter((name) => /^\S+$/.test(name)),
      ),
      ([prefix, name]) => {
        view.set({ prefix, name });
        const input = view.find('input');
        same([/^\S+$/.test(input.id), view.find<HTMLLabelElement>('label').control === input], [true, true]);
      },
    );
  });
});
