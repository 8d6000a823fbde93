import { render, settle, until, user } from '../../support';
import { enter, submit } from '../field/fixtures';
import { withServer } from './fixtures';

function field(names, { values = {}, rules = {}, attributes = '' } = {}) {
  const markup = `<form name="form" novalidate><jn-field label="Name" name="name">
    <input ng-model="name" jn-validate="${names}" ${attributes}></jn-field></form>`;
  const result = withServer(markup, values, {
    lower: (value) => value === value.toLowerCase() || 'Lower case only.',
    ...rules,
  });
  submit(result.view);
  return result;
}

describe('jn-validate', () => {
  it('applies named rules, each with its message', () => {
    const { view, input, message } = field('required, lower');
    expect([message(), input.ariaRequired]).toEqual(['This field is required.', 'true']);
    enter(input, 'Ada');
    expect([message(), view.scope.form.name.$error]).toEqual(['Lower case only.', { lower: true }]);
    enter(input, 'ada');
    expect([message(), view.scope.name]).toEqual(['', 'ada']);
  });

  it('follows a changing list of names', () => {
    const { view, input, message } = field('{{names}}', { values: { names: 'required' } });
    view.set({ names: 'lower' });
    expect([message(), input.ariaRequired, view.scope.form.$valid]).toEqual(['', null, true]);
  });

  it('hands options to an injected rule and its message, and checks again when they change', () => {
    const max = [
      'lowercaseFilter',
      (lower) => ({
        message: 'Not {word}.',
        validate: (value, { options }) => lower(value) !== options.word,
      }),
    ];
    const { view, input, message } = field('max', {
      rules: { max },
      values: { word: 'a' },
      attributes: 'jn-validate-options="{word: word}"',
    });
    enter(input, 'A');
    expect(message()).toBe('Not a.');
    view.set({ word: 'b' });
    expect([message(), view.scope.name]).toEqual(['', 'A']);
  });

  it('asks the server once for a burst of edits, and is pending from the first', async () => {
    const { view, input, requests, message } = field('unique');
    enter(input, 'a');
    expect([view.scope.form.name.$pending, message(), requests]).toEqual([{ unique: true }, 'Checking…', []]);
    enter(input, 'ad');
    enter(input, 'ada');
    await until(() => requests.length);
    requests[0].resolve(true);
    await settle();
    expect([requests.map(({ value }) => value), view.scope.name, message()]).toEqual([['ada'], 'ada', '']);
  });

  it('asks only once the other checks pass', async () => {
    const { view, input, requests } = field('unique, lower', { attributes: 'minlength="2"' });
    for (const text of ['a', 'ADA', '']) {
      enter(input, text);
      expect(view.scope.form.name.$pending).toBeUndefined();
    }
    expect(requests).toEqual([]);
    enter(input, 'ada');
    await until(() => requests.length);
    expect(requests.map(({ value }) => value)).toEqual(['ada']);
  });

  it('aborts a stale request and ignores its late reply', async () => {
    const { input, requests, message } = field('unique');
    enter(input, 'free');
    await until(() => requests.length);
    enter(input, 'ada');
    expect(requests[0].signal.aborted).toBeTrue();
    await until(() => requests[1]);
    requests[1].resolve(false);
    await settle();
    requests[0].resolve(true);
    await settle();
    expect(message()).toBe('Taken.');
  });

  it('aborts when the text can no longer be parsed', async () => {
    const { input, requests, message } = field('unique', {
      attributes: 'type="number"',
      values: { name: 1 },
    });
    await until(() => requests.length);
    await user.click(input);
    await user.press('End', 'e');
    expect([requests[0].signal.aborted, message()]).toEqual([true, 'Enter a number.']);
  });

  it('tells a failed request from a refusal, and retries it', async () => {
    const { view, input, requests, message } = field('unique');
    enter(input, 'ada');
    await until(() => requests.length);
    requests[0].reject(new Error('offline'));
    await settle();
    expect([message(), view.scope.form.name.$error]).toEqual([
      'This could not be checked. Try again',
      { checkFailed: true },
    ]);
    await user.click('.jn-message button');
    expect(document.activeElement).toBe(input);
    requests[1].resolve(true);
    await settle();
    expect([message(), view.scope.name, view.scope.form.$valid]).toEqual(['', 'ada', true]);
  });

  it('keeps a first value that the server refuses', async () => {
    const { view, requests, message } = field('unique', {
      values: { name: 'ada' },
      attributes: 'jn-validate-options="{id: 1}"',
    });
    await until(() => requests.length);
    requests[0].resolve(false);
    await settle();
    expect([message(), view.scope.name]).toEqual(['Taken.', 'ada']);
  });

  it('aborts, and leaves the form, when it is destroyed', async () => {
    const { view, requests } = field('unique', { values: { name: 'ada' }, attributes: 'ng-if="!gone"' });
    await until(() => requests.length);
    view.set({ gone: true });
    expect([requests[0].signal.aborted, view.scope.form.$valid]).toEqual([true, true]);
    await until(() => !view.findAll('input[name=name]').length);
  });

  for (const [name, code] of [
    ['missing', 'unknown-rule'],
    ['eager', 'bad-rule'],
  ]) {
    it(`throws ${code}, and does not let the value pass`, () => {
      const { view } = field(name, { values: { name: 'a' }, rules: { eager: async () => true } });
      expect(view.expectError(code)).toContain(name);
      expect(view.scope.form.$invalid).toBeTrue();
    });
  }

  it("gives way to the control's own required when that name leaves the list", () => {
    const view = render('<input aria-label="Name" ng-model="name" jn-validate="{{names}}" required>', {
      names: 'required',
    });
    view.set({ names: '' });
    expect(view.find('input').classList).toContain('ng-invalid-required');
  });
});
