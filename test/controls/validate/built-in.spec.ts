import { render, renderExample } from '../../support';
import { enter, submit } from '../field/fixtures';

function field(attributes, values = {}, messages = '{}') {
  const view = render(
    `<form name="form" novalidate><jn-field label="A" messages="${messages}"><input ng-model="a" ${attributes}></jn-field></form>`,
    values,
  );
  submit(view);
  return view;
}

describe('the built-in rules', () => {
  for (const [names, options, bad, good, message] of [
    ['required,email', '', 'a..b@c', 'a.b@c.de', 'email address'],
    ['url', '', 'example', 'https://example.com', 'web address'],
    ['number', '', '0x1', '-1.5', 'number'],
    ['date', '', '2024-02-30', '2024-02-29', 'date'],
    ['minLength', 'minlength: 3', 'ab', 'abc', 'at least 3'],
    ['maxlength', 'maxLength: 2', 'abc', 'ab', 'at most 2'],
    ['min, max', 'min: 2, max: 10', '11', '9', '10 or less'],
    ['pattern', "pattern: 'a|b'", 'ab', 'b', 'format'],
  ])
    it(`check ${names}`, () => {
      const view = field(`jn-validate="${names}" jn-validate-options="{${options}}"`);
      enter(view.find('input'), bad);
      expect(view.text('.jn-message')).toContain(message);
      enter(view.find('input'), good);
      expect([view.text('.jn-message'), view.scope.a]).toEqual(['', good]);
    });

  it('take a limit from its attribute, and a message under either spelling', () => {
    const view = field(
      'jn-validate="minlength" minlength="3"',
      { a: 'x' },
      "{minLength: 'Needs {minLength}.'}",
    );
    expect(view.text('.jn-message')).toBe('Needs 3.');
  });

  it('explain a missing limit', () => {
    expect(field('jn-validate="min"').expectError('bad-rule')).toContain('jn-validate-options');
  });

  it('leave a loaded value in the model when names or options arrive late', () => {
    const view = field('jn-validate="{{names}}" jn-validate-options="{maxlength: most}"', { a: 'abc' });
    for (const values of [{ names: 'email' }, { names: 'maxlength' }, { most: 2 }]) {
      view.set(values);
      expect(view.scope.a).toBe('abc');
    }
    expect(view.scope.form.$invalid).toBeTrue();
  });

  it('check the example', () => {
    const view = renderExample('validation/built-in');
    enter(view.find('input'), 'ada');
    submit(view);
    expect(view.text('.jn-message')).toContain('email address');
  });
});
