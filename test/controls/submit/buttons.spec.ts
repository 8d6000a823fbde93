import 'angular-resource';
import { deferred, render, settle, until, user } from '../../support';
import { enter } from '../field/fixtures';
import { withServer } from '../validate/fixtures';

function form(action, button) {
  const reply = deferred();
  const save = jasmine.createSpy('save').and.returnValue(reply.promise);
  const markup = `<form jn-submit="${action}"><input aria-label="Name" ng-model="name" jn-validate="required, unique">
    <button ${button}>Save</button></form>`;
  const result = withServer(markup, { save });
  const isBusy = () => result.view.find('button').hasAttribute('data-jn-busy-now');
  return { ...result, save, reply, isBusy };
}

describe('the button of a jn-submit form', () => {
  for (const [action, button] of [
    ['save()', ''],
    ['save()', 'jn-busy'],
    ['save()', 'type="submit" jn-busy="save()"'],
    ['', 'jn-busy="save()"'],
    ['', 'jn-busy="save()" ng-click="$event.preventDefault()"'],
  ])
    it(`is blocked, waits, and saves once with jn-submit="${action}" and <button ${button}>`, async () => {
      const { input, requests, save, reply, isBusy } = form(action, button);
      await user.click('button');
      await until(() => document.activeElement === input);
      expect(isBusy()).toBeFalse();
      enter(input, 'ada');
      await user.click('button');
      await until(() => requests.length && isBusy());
      expect(save).not.toHaveBeenCalled();
      requests[0].resolve(true);
      await until(() => save.calls.any());
      await user.click('button');
      await settle();
      expect([save.calls.count(), isBusy()]).toEqual([1, true]);
      reply.resolve(1);
      await until(() => !isBusy());
    });

  for (const kind of ['formnovalidate', 'type="button"'])
    it(`runs at once with ${kind}`, async () => {
      const { save } = form('', `${kind} jn-busy="save()"`);
      await user.click('button');
      expect(save).toHaveBeenCalledTimes(1);
    });
});

for (const [name, markup] of Object.entries({
  'jn-submit': (more) => `<form jn-submit="save()" ${more}><button>Save</button></form>`,
  'jn-busy': (more) => `<button jn-busy="save()" ${more}>Save</button>`,
}))
  describe(`the reply to ${name}`, () => {
    for (const handler of ['', `${name}-error="failed = true"`])
      it(`reports a programming error once ${handler ? 'with' : 'without'} a handler`, async () => {
        const view = render(markup(handler), { save: () => Promise.reject(new TypeError('slip')) });
        await user.click('button');
        await settle();
        expect([view.errors().length, !!view.scope.failed]).toEqual([1, !!handler]);
      });

    it('may be a $resource', async () => {
      const reply = deferred();
      const view = render(markup(''), {}, { modules: ['ngResource'] });
      const interceptor = { request: (config) => reply.promise.then(() => config) };
      const Names = view.get<any>('$resource')('/api/usernames', {}, { get: { interceptor } });
      view.set({ save: () => Names.get({ name: 'mina' }) });
      await user.click('button');
      expect(view.find('button').ariaBusy).toBe('true');
      reply.resolve(1);
      await until(() => !view.find('button').ariaBusy);
    });
  });
