import { render, settle, until, user } from '../../support';
import { descriptionOf, submit } from './fixtures';

const inForm = (markup, values?, options?) =>
  render(`<form name="form" novalidate>${markup}</form><button>Next</button>`, values, options);

describe('jn-field', () => {
  // Pitfall: `ng-model="name"`, with no dot, on one of our controls
  it('labels, names and describes its control, which writes to the caller’s scope', async () => {
    const view = inForm(`<jn-field label="Name" hint="As on your card"><input ng-model="name"></jn-field>`);
    const input = view.find<HTMLInputElement>('input');
    await user.click('label');
    await user.type('Ada');
    expect(view.scope.name).toBe('Ada');
    expect(view.scope.form[input.name].$modelValue).toBe('Ada');
    expect(descriptionOf(input)).toEqual(['As on your card']);
  });

  it('tells of an error once the control is left, until it is corrected', async () => {
    const view = inForm(`<jn-field label="Code"><input ng-model="code" minlength="3"></jn-field>`);
    const input = view.find('input');
    await user.click(input);
    await user.type('ab');
    expect([view.text('[aria-live]'), input.ariaInvalid]).toEqual(['', 'false']);
    await user.press('Tab');
    expect([view.text('[aria-live]'), input.ariaInvalid]).toEqual(['Enter at least 3 characters.', 'true']);
    expect(descriptionOf(input)).toEqual(['Enter at least 3 characters.']);
    await user.press('Shift+Tab', 'End', 'c');
    expect([view.text('[aria-live]'), input.ariaInvalid]).toEqual(['', 'false']);
  });

  // Pitfall: A required field two forms deep, outer form submitted
  it('shows messages in nested forms, late ones too, until the form is pristine again', () => {
    const view =
      inForm(`<ng-form><ng-form><jn-field label="A"><input ng-model="a" required></jn-field></ng-form>
      <ng-form ng-if="late"><jn-field label="B"><input ng-model="b" required></jn-field></ng-form></ng-form>`);
    submit(view);
    view.set({ late: true });
    expect(view.texts('.jn-message')).toEqual(['This field is required.', 'This field is required.']);
    view.apply((scope) => scope.form.$setPristine());
    expect(view.texts('.jn-message')).toEqual(['', '']);
  });

  // Pitfall: One form component repeated twice inside a form
  it('gives each copy of a component its own ids and names', async () => {
    const template = '<jn-field label="Street"><input ng-model="$ctrl.street"></jn-field>';
    const view = inForm(
      '<my-address></my-address><my-address></my-address>',
      {},
      { setup: (module) => module.component('myAddress', { template }) },
    );
    const inputs = view.findAll<HTMLInputElement>('input');
    expect(inputs[0].name).not.toBe(inputs[1].name);
    for (const index of [1, 0]) {
      await user.click(view.findAll('label')[index]);
      expect(document.activeElement).toBe(inputs[index]);
    }
  });

  it('follows ng-required', () => {
    const view = inForm(`<jn-field label="A"><input ng-model="a" ng-required="must"></jn-field>`);
    const marks = () => [
      view.find('jn-field').hasAttribute('data-required'),
      view.find('input').ariaRequired,
    ];
    expect(marks()).toEqual([false, null]);
    view.set({ must: true });
    expect(marks()).toEqual([true, 'true']);
  });

  it('keeps a control’s own name, id and description as they change', () => {
    const view = inForm(
      `<p id="one">One</p><p id="two">Two</p><jn-field label="A" hint="Hint" name="unused">
      <input ng-if="true" ng-model="a" name="own" id="{{id}}" aria-describedby="{{note}}"></jn-field>`,
      { id: 'x', note: 'one' },
    );
    view.set({ id: 'y', note: 'two' });
    const input = view.find<HTMLInputElement>('input');
    expect([input.name, input.id, input.labels![0].textContent]).toEqual(['own', 'y', 'A']);
    expect(descriptionOf(input)).toEqual(['Two', 'Hint']);
  });

  it('renames its control in the form', () => {
    const view = inForm(`<jn-field label="A" name="{{key}}"><input ng-model="a"></jn-field>`, {
      key: 'old',
      a: 'x',
    });
    view.set({ key: 'fresh' });
    expect([view.scope.form.old, view.scope.form.fresh.$modelValue]).toEqual([undefined, 'x']);
  });

  it('hands its name and label to a control that replaces another', async () => {
    const view = inForm(
      `<jn-field label="Note" name="note">
      <textarea ng-if="long" ng-model="vm.note"></textarea><input ng-if="!long" ng-model="vm.note" required></jn-field>`,
      { vm: {} },
    );
    view.set({ long: true });
    await settle();
    await user.click('label');
    await user.type('x');
    expect(document.activeElement).toBe(view.find('textarea'));
    expect([view.scope.form.note.$modelValue, view.scope.form.$valid]).toEqual(['x', true]);
    expect(view.find('jn-field').matches('[role], [data-required]')).toBeFalse();
  });

  it('makes radio buttons one named group', async () => {
    const view = inForm(
      `<jn-field label="Size"><label ng-repeat="size in ['S', 'M']">
      <input type="radio" ng-model="vm.size" ng-value="size" required>{{size}}</label></jn-field>`,
      { vm: {} },
    );
    const group = view.find('[role=radiogroup]');
    expect(document.getElementById(group.getAttribute('aria-labelledby')!)!.textContent).toBe('Size');
    submit(view);
    expect([group.ariaRequired, group.ariaInvalid]).toEqual(['true', 'true']);
    await user.click('input');
    await user.press('ArrowDown');
    expect([view.scope.vm.size, view.text('.jn-message')]).toEqual(['M', '']);
  });

  it('blames only the part of a group that has been left', async () => {
    const view = inForm(`<jn-field label="Expiry"><input aria-label="Month" ng-model="m" required>
      <input aria-label="Year" ng-model="y" required></jn-field>`);
    await user.click('[role=group] input');
    await user.press('1', 'Tab');
    expect(view.text('.jn-message')).toBe('');
    await user.press('Tab');
    expect(view.text('.jn-message')).toBe('This field is required.');
    expect(view.findAll('input').map((input) => input.ariaInvalid)).toEqual(['false', 'true']);
  });

  it('labels the late inner control of a component, and notices when the component is left', async () => {
    const component = {
      bindings: { ready: '<' },
      template: '<div ng-if="$ctrl.ready"><input><button type="button">Pick</button></div>',
    };
    const view = inForm(
      `<jn-field label="Color"><my-color ready="ready" ng-model="color" required></my-color></jn-field>`,
      {},
      { setup: (module) => module.component('myColor', component) },
    );
    view.set({ ready: true });
    await user.click('label');
    expect(document.activeElement).toBe(view.find('input'));
    await user.press('Tab');
    await settle();
    expect(view.text('.jn-message')).toBe('');
    await user.press('Tab');
    await until(() => view.text('.jn-message'));
    expect(descriptionOf(view.find('input'))).toEqual(['This field is required.']);
  });

  it('names a custom control that has a role', async () => {
    const view = inForm(
      `<jn-field label="Alerts"><div role="switch" aria-checked="false" tabindex="0" ng-model="on">Off</div></jn-field>`,
    );
    await user.click('label');
    expect(document.activeElement).toBe(view.find('[role=switch]'));
    expect(view.find('[role=switch]').getAttribute('aria-labelledby')).toBe(view.find('label').id);
  });

  it('shows markup in a label, hint or message as typed', () => {
    const text = '<b>{{1+1}}</b>';
    const view = inForm(
      `<jn-field label="{{text}}" hint="{{text}}" messages="{required: text}"><input ng-model="a" required></jn-field>`,
      { text },
    );
    submit(view);
    expect(view.texts('label, .jn-hint, .jn-message')).toEqual([text, text, text]);
  });

  it('puts a checkbox before its label, right-to-left too', () => {
    const view = inForm(
      `<jn-field label="Agree"><input type="checkbox" ng-model="a"></jn-field>`,
      {},
      { dir: 'rtl' },
    );
    expect(view.find('input').getBoundingClientRect().left).toBeGreaterThanOrEqual(
      view.find('label').getBoundingClientRect().right,
    );
  });

  it('costs one watcher', () => {
    const bare = render(`<input aria-label="A" aria-invalid="false" ng-model="a">`);
    const view = render(`<jn-field label="A" hint="B"><input ng-model="a"></jn-field>`);
    expect(view.watchers() - bare.watchers()).toBe(1);
  });
});
