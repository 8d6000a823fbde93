import { render, settle, user } from '../../support';
import { descriptionOf, enter, submit } from './fixtures';

describe('the default message', () => {
  const cases = [
    ['ng-minlength="4 + 4"', 'abc', 'Enter at least 8 characters.'],
    ['ng-maxlength="2"', 'abc', 'Enter at most 2 characters.'],
    ['type="number" min="3"', '1', 'Enter 3 or more.'],
    ['type="number" ng-max="0"', '1', 'Enter 0 or less.'],
    ['type="number" step="5"', '1', 'Enter a value in steps of 5.'],
    ['ng-pattern="/^a$/"', 'b', 'This does not have the expected format.'],
    ['type="email"', 'b', 'Enter an email address, such as name@example.com.'],
    ['type="date" min="2030-01-02"', '2020-01-01', 'Enter 2030-01-02 or later.'],
    ['type="date" ng-max="limit"', '2040-01-01', 'Enter 02.01.2030 or earlier.'],
    ['type="time" ng-min="limit"', '08:00', 'Enter 09:30 or later.'],
  ];
  for (const [attributes, value, message] of cases) {
    it(`for ${attributes} is "${message}"`, () => {
      const view = render(
        `<form novalidate jn-defaults="{locale: 'de'}"><jn-field label="A"><input ng-model="a" ${attributes}></jn-field></form>`,
        { limit: new Date(attributes.includes('time') ? 1970 : 2030, 0, 2, 9, 30) },
      );
      enter(view.find('input'), value);
      submit(view);
      expect(view.text('.jn-message')).toBe(message);
    });
  }

  it('gives way to the application’s, the section’s and the field’s, also at run time', () => {
    const field = (attributes = '') =>
      `<jn-field label="Name" ${attributes}><input ng-model="a" required></jn-field>`;
    const view = render(`<form novalidate>${field()}
      <div jn-defaults="{messages: {required: 'Section'}}">${field()}${field(`messages="{required: 'Field'}"`)}</div></form>`);
    submit(view);
    view.apply(() => view.get('jnConfig').set({ messages: { required: '{label} fehlt.' } }));
    expect(view.texts('.jn-message')).toEqual(['Name fehlt.', 'Section', 'Field']);
  });

  it('covers an error key that nobody has worded', () => {
    const view = render(
      `<form name="form"><jn-field label="A" name="a"><input ng-model="a"></jn-field></form>`,
    );
    view.scope.form.a.$setValidity('odd', false);
    submit(view);
    expect(view.text('.jn-message')).toBe('This value is not valid.');
  });
});

describe('jn-messages', () => {
  it('shows a message after the label around a bare input, and leaves with it', async () => {
    const view = render(
      `<label>City <input ng-if="!gone" ng-model="city" required jn-messages="{required: 'Enter {label}.'}"></label><button>Next</button>`,
    );
    await user.click('input');
    await user.press('Tab');
    expect(view.text('label + [aria-live]')).toBe('Enter City.');
    expect(descriptionOf(view.find('input'))).toEqual(['Enter City.']);
    expect(view.find('input').ariaInvalid).toBe('true');
    view.set({ gone: true });
    expect(view.findAll('.jn-message')).toEqual([]);
  });

  it('stays beside its input in a reordered ng-repeat', async () => {
    const view = render(
      `<form novalidate><input ng-repeat="row in rows" aria-label="{{row.name}}" ng-model="row.value" required jn-messages="{required: row.name}"></form>`,
      { rows: [{ name: 'a' }, { name: 'b' }] },
    );
    submit(view);
    view.apply((scope) => scope.rows.reverse());
    await settle();
    expect(view.findAll('input').map((input) => input.nextElementSibling!.textContent)).toEqual(['b', 'a']);
  });
});

describe('jn-error-summary', () => {
  const markup = `<form name="form" novalidate><jn-error-summary></jn-error-summary>
    <jn-field ng-if="late" label="Title"><input ng-model="title" required></jn-field>
    <jn-field label="Name" name="name"><input ng-model="name" required></jn-field>
    <ng-form><label>City <input ng-model="city" required></label></ng-form>
    <fieldset><legend>Size</legend><label ng-repeat="s in ['S', 'M']"><input type="radio" name="size" ng-model="$parent.size" ng-value="s" required>{{s}}</label></fieldset>
    </form>`;
  const names = (view) => view.texts('[role=alert] a').map((text) => text.split(':')[0]);

  it('lists the errors after a submit, in document order, a group once', () => {
    const view = render(markup);
    expect(view.text('[role=alert]')).toBe('');
    submit(view);
    view.set({ late: true });
    expect(names(view)).toEqual(['Title', 'Name', 'City', 'Size']);
    expect(view.text('a')).toBe('Title: This field is required.');
  });

  it('takes the person to a control, and drops its line once corrected', async () => {
    const view = render(markup);
    const { href } = location;
    submit(view);
    const [kept, link] = view.findAll('a');
    await user.click(link);
    await user.type('Cork');
    expect([view.scope.city, location.href]).toEqual(['Cork', href]);
    expect(names(view)).toEqual(['Name', 'Size']);
    expect(view.find('a')).toBe(kept);
    view.set({ name: 'Ada', size: 'S' });
    expect(view.text('[role=alert]')).toBe('');
  });

  it('keeps the other errors while one control is being checked', () => {
    const view = render(markup, { name: 'Ada' });
    submit(view);
    view.apply((scope) => scope.form.name.$setValidity('unique', undefined));
    expect(names(view)).toEqual(['City', 'Size']);
  });

  it('serves a form elsewhere, under its own heading', () => {
    const view = render(`<jn-error-summary form="other" label="Oops"></jn-error-summary>
      <form name="other" novalidate><input aria-label="Zip" ng-model="zip" required></form>`);
    submit(view);
    expect(view.text('[role=alert]')).toBe('Oops Zip: This field is required.');
  });

  it('says so when it has no form', () => {
    expect(render('<jn-error-summary></jn-error-summary>').expectError('missing-controller')).toContain(
      'form',
    );
  });

  it('shows one message, in its own words, for jn-messages inside a field', async () => {
    const view = render(
      `<jn-field label="City"><input ng-model="city" required jn-messages="{required: 'Which?'}"></jn-field>`,
    );
    await user.click('input');
    await user.press('Tab');
    expect(view.texts('.jn-message')).toEqual(['Which?']);
  });
});
