import { deferred, render, settle, until, user } from '../../support';
import { enter, submit } from '../field/fixtures';
import { withServer } from '../validate/fixtures';

const NAME = '<jn-field label="Name"><input name="name" ng-model="vm.name" required></jn-field>';
const UNIQUE = NAME.replace('required', 'jn-validate="unique"');
const CITY =
  '<ng-form><jn-field label="City"><input id="city" ng-model="vm.address.city"></jn-field></ng-form>';

function form(fields, vm = {}, attributes = '') {
  const save = jasmine.createSpy('save');
  const markup = `<form name="form" jn-submit="save(vm.name, $setErrors)" ${attributes}>${fields}<button>Save</button></form>`;
  return { save, ...withServer(markup, { save, vm }) };
}

describe('jn-submit', () => {
  it('calls with what is typed, also before a debounce has ended', async () => {
    const { save } = form(NAME.replace('required', 'required ng-model-options="{debounce: 5000}"'));
    await user.click('input');
    await user.press('a', 'Enter');
    expect(save).toHaveBeenCalledOnceWith('a', jasmine.any(Function));
  });

  it('focuses the first invalid control that can be corrected', async () => {
    const { view, save } =
      form(`<input aria-label="A" ng-model="a" required disabled><input hidden ng-model="b" required>
      <input id="late" aria-label="C" ng-if="late" ng-model="c" required>${NAME}`);
    view.set({ late: true });
    await user.click('button');
    expect(document.activeElement!.id).toBe('late');
    expect(save).not.toHaveBeenCalled();
  });

  for (const free of [true, false]) {
    // Pitfall: Submit during a server check's debounce
    it(`waits for a check, then ${free ? 'calls once' : 'focuses the control'}`, async () => {
      const { view, input, requests, save } = form(UNIQUE);
      enter(input, 'ada');
      submit(view);
      submit(view);
      await until(() => requests.length);
      expect([save.calls.count(), view.find('form').ariaBusy]).toEqual([0, 'true']);
      requests[0].resolve(free);
      await settle();
      expect(save.calls.allArgs().map(([name]) => name)).toEqual(free ? ['ada'] : []);
      expect([document.activeElement === input, view.find('form').ariaBusy]).toEqual([!free, null]);
    });
  }

  it('does not send text that is typed while it waits', async () => {
    const { view, input, requests, save } = form(UNIQUE);
    enter(input, 'ada');
    submit(view);
    enter(input, 'ad');
    await until(() => requests.length);
    requests[0].resolve(true);
    await settle();
    expect([save.calls.count(), view.find('form').ariaBusy]).toEqual([0, null]);
  });

  it('retries a check that failed', async () => {
    const { view, requests, save } = form(UNIQUE, { name: 'ada' });
    await until(() => requests.length);
    requests[0].reject();
    await settle();
    submit(view);
    requests[1].resolve(true);
    await settle();
    expect(save).toHaveBeenCalledTimes(1);
  });

  it('ignores submits until the call has ended', async () => {
    const { view, save } = form(NAME, { name: 'ada' });
    const reply = deferred();
    save.and.returnValue(reply.promise);
    await user.dblclick('button');
    expect(save).toHaveBeenCalledTimes(1);
    reply.resolve(undefined);
    await settle();
    submit(view);
    expect(save).toHaveBeenCalledTimes(2);
  });

  it('shows the server’s errors by name or model path, each until its control is edited', async () => {
    const { view, input, save } = form(NAME + CITY, { name: 'ada' });
    save.and.rejectWith({ data: { errors: { 'address.city': ['Unknown.', 'Sorry.'], name: '<b>No</b>' } } });
    submit(view);
    await settle();
    expect(view.texts('.jn-message')).toEqual(['<b>No</b>', 'Unknown. Sorry.']);
    expect(document.activeElement).toBe(input);
    await user.type('m');
    expect(view.texts('.jn-message')).toEqual(['', 'Unknown. Sorry.']);
    save.and.stub();
    submit(view);
    expect([save.calls.count(), ...view.texts('.jn-message')]).toEqual([2, '', '']);
  });

  it('shows errors given to $setErrors outside a digest', () => {
    const { view, save, message } = form(NAME, { name: 'ada' });
    submit(view);
    save.calls.argsFor(0)[1]([{ field: 'name', message: 'No.' }]);
    expect(message()).toBe('No.');
  });

  it('hands on a failure that no field shows', async () => {
    const { view, save } = form(NAME, { name: 'ada' }, 'jn-submit-error="failure = $error"');
    const error = { errors: { nowhere: 'Lost' } };
    save.and.rejectWith(error);
    submit(view);
    await settle();
    expect(view.scope.failure).toBe(error);
  });

  it('reports a failure that nothing handles', async () => {
    const { view, save } = form(NAME, { name: 'ada' });
    save.and.rejectWith(new Error('offline'));
    submit(view);
    await settle();
    expect(view.expectError(/offline/)).toContain('offline');
  });

  it('never calls once it is destroyed', async () => {
    const { view, requests, save } = form(UNIQUE, { name: 'ada' });
    submit(view);
    await until(() => requests.length);
    view.destroy();
    requests[0].resolve(true);
    await settle();
    expect(save).not.toHaveBeenCalled();
  });

  it("drops a server's error when the form is reset", async () => {
    const view = render(
      `<form name="form" jn-submit="$setErrors({email: 'Needed.'})">
        <input aria-label="Email" ng-model="email"><button>Save</button></form>`,
    );
    await user.click('button');
    await until(() => view.scope.form.$invalid);
    view.apply(() => view.scope.form.$setUntouched());
    expect(view.scope.form.$valid).toBeTrue();
  });

  it("finds a generated field by its path, whatever its name, and by no other's", async () => {
    const view = render(
      `<form jn-submit="$setErrors(errors)"><jn-form fields="fields" model="model"></jn-form></form>`,
      {
        fields: [{ key: 'first' }, { key: 'id' }, { key: 'teas', type: 'repeat', item: {} }],
        model: { teas: ['Sencha'] },
        errors: { id: 'Taken.', 'teas[0]': 'Sold out.', value: 'Stray.' },
      },
    );
    submit(view);
    await until(() => view.text().includes('Taken.'));
    expect(view.findAll('.jn-message').map(({ textContent }) => textContent)).toEqual([
      '',
      'Taken.',
      'Sold out.',
    ]);
  });

  it('explains that only a real form is submitted', () => {
    const view = render('<ng-form action jn-submit="save()"></ng-form>');
    expect(view.expectError('missing-controller')).toContain('<form>');
  });
});
