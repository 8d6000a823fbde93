import { render, user } from '../../support';

const BOUND = 'aria-label="Value" jn-hydrate="vm.value" ng-model="vm.value"';

describe('jn-hydrate', () => {
  const cases: [string, unknown][] = [
    ['<p jn-hydrate="vm.value"> Ada <b>King</b> </p>', 'Ada King'],
    [`<input ${BOUND} value="Ada">`, 'Ada'],
    [`<input ${BOUND} type="number" value="0">`, 0],
    [`<input ${BOUND} type="number">`, null],
    [`<input ${BOUND} type="date" value="2024-02-29">`, new Date(2024, 1, 29)],
    [`<input ${BOUND} type="month" value="2024-02">`, new Date(2024, 1, 1)],
    [`<input ${BOUND} type="month">`, null],
    [`<input ${BOUND} type="week" value="2026-W01">`, new Date(2025, 11, 29)],
    [`<input ${BOUND} type="week" value="2015-W53">`, new Date(2015, 11, 28)],
    [`<input ${BOUND} type="time" value="09:30">`, new Date(1970, 0, 1, 9, 30)],
    [`<input ${BOUND} type="checkbox" checked>`, true],
    [`<input ${BOUND} type="checkbox" ng-true-value="'yes'" checked>`, 'yes'],
    [`<input ${BOUND} type="radio" value="a" checked><input ${BOUND} type="radio" value="b">`, 'a'],
    [`<select ${BOUND}><option>a</option><option selected>b</option></select>`, 'b'],
    [`<select ${BOUND} multiple><option selected>a</option><option selected>b</option></select>`, ['a', 'b']],
    [
      '<script type="application/json" jn-hydrate="vm.value">{"a": {"b": "{{1+1}}"}}</script>',
      { a: { b: '{{1+1}}' } },
    ],
    ['<div jn-hydrate="vm.value"><script type="application/ld+json">[1]</script></div>', [1]],
  ];
  for (const [markup, expected] of cases) {
    it(`reads ${markup}`, () => {
      expect(render(markup).scope.vm.value).toEqual(expected);
    });
  }

  const braces = '{{vm.ran = true}}';
  for (const markup of [
    `<p jn-hydrate="vm.value">${braces}</p>`,
    `<p jn-hydrate="vm.value" ng-if="true"><b ng-init="vm.ran = true" title="${braces}">${braces}</b></p>`,
    `<p jn-hydrate="vm.value" ng-bind="vm.value">${braces}</p>`,
    `<input ${BOUND} value="${braces}">`,
    `<input ${BOUND} value="${braces}" ng-repeat="n in [1, 2]">`,
    `<input ${BOUND} type="radio" value="${braces}" checked>`,
    `<textarea ${BOUND}>${braces}</textarea>`,
    `<select ${BOUND}><option>a</option><option selected>${braces}</option></select>`,
  ]) {
    it(`evaluates no braces in ${markup}`, () => {
      const view = render(markup, { vm: {} });
      const element = view.find<HTMLInputElement>('[jn-hydrate]');
      expect(view.scope.vm).toEqual({ value: braces });
      expect(element.value ?? element.textContent).toBe(braces);
    });
  }

  it('accepts text whose braces hold no valid expression', () => {
    expect(render('<p jn-hydrate="note">{{ a b ! }}</p>').scope.note).toBe('{{ a b ! }}');
  });

  it('leaves a value attribute with malformed braces to AngularJS, which refuses it', () => {
    const view = render(`<input ${BOUND} value="{{ a b }}">`);
    expect(view.expectError(/\$interpolate:interr|\$parse:syntax/)).toContain('a b');
  });

  it('leaves the form pristine, and the control editable', async () => {
    const view = render(`<form name="form"><input ${BOUND} value="Ada" required></form>`);
    expect([view.scope.form.$pristine, view.scope.form.$valid]).toEqual([true, true]);
    await user.click('input');
    await user.press('End');
    await user.type('m');
    expect(view.scope.vm.value).toBe('Adam');
  });

  it('reports bad JSON, and an expression that cannot be set', () => {
    const view = render(
      '<script type="application/json" jn-hydrate="a">{a}</script><p jn-hydrate="f()">x</p>',
    );
    expect(view.expectError('bad-json')).toContain('jn-hydrate');
    expect(view.expectError('not-assignable')).toContain('f()');
  });
});
